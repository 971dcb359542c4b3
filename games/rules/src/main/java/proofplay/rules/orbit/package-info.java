/** Orbit, the strategy game of planets and swarms: its maps, matches and bots. */
@NullMarked
package proofplay.rules.orbit;

import org.jspecify.annotations.NullMarked;
