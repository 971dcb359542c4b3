/** What surrounds every page: the bar, access control, first responses, and errors. */
@NullMarked
package proofplay.web.frame;

import org.jspecify.annotations.NullMarked;
