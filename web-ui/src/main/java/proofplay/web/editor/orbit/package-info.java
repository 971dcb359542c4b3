/** The visual editor of Orbit's maps. */
@NullMarked
package proofplay.web.editor.orbit;

import org.jspecify.annotations.NullMarked;
