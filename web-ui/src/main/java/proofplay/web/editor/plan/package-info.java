/** What the editors of maps and courses share: a plan whose pieces are dragged, and fields for numbers. */
@NullMarked
package proofplay.web.editor.plan;

import org.jspecify.annotations.NullMarked;
