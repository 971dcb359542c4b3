/** Dusk on screen, drawn in four layers: the backdrop, the course with its runners, effects, and the HUD. */
@NullMarked
package proofplay.view.dusk;

import org.jspecify.annotations.NullMarked;
