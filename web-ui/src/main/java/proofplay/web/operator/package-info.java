/** /** The pages on which an admin makes the site their own. */
@NullMarked
package proofplay.web.operator;

import org.jspecify.annotations.NullMarked;
