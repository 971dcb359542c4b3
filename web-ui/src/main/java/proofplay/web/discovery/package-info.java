/** Finding levels, and the desktop client. */
@NullMarked
package proofplay.web.discovery;

import org.jspecify.annotations.NullMarked;
