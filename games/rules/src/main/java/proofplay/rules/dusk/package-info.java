/** Dusk, the one-button runner. Courses are in pixels and the simulation in tenths of one; y grows downward. */
@NullMarked
package proofplay.rules.dusk;

import org.jspecify.annotations.NullMarked;
