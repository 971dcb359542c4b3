/** What surrounds every page: the bar, the rule of who may enter, first responses, and errors. */
@NullMarked
package proofplay.web.frame;

import org.jspecify.annotations.NullMarked;
