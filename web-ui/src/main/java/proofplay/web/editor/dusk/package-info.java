/** The visual editor of Dusk's courses. */
@NullMarked
package proofplay.web.editor.dusk;

import org.jspecify.annotations.NullMarked;
