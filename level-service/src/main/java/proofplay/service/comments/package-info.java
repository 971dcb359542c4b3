/** Comments on levels. */
@NullMarked
package proofplay.service.comments;

import org.jspecify.annotations.NullMarked;
