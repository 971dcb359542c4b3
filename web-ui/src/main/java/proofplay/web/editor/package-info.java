/** Making levels in the site: as text for any game, and on a board for those that have one. */
@NullMarked
package proofplay.web.editor;

import org.jspecify.annotations.NullMarked;
