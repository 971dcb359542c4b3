/** Taking one's data away, and deleting it. */
@NullMarked
package proofplay.service.privacy;

import org.jspecify.annotations.NullMarked;
