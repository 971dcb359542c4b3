/** The level editor of both front ends. It draws itself on a canvas, and knows a game only by its workbench. */
@NullMarked
package proofplay.view.editor;

import org.jspecify.annotations.NullMarked;
