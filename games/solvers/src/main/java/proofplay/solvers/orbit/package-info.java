/** Plays Orbit's maps with bots: to find a win from the player's seat, and to weigh the starting positions. */
@NullMarked
package proofplay.solvers.orbit;

import org.jspecify.annotations.NullMarked;
