/** Orbit's pictures, sounds and controls. */
@NullMarked
package proofplay.view.orbit;

import org.jspecify.annotations.NullMarked;
