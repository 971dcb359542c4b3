/** What the platform can find out about a level by itself: the contract, and a package for each game's solver. */
@NullMarked
package proofplay.solvers;

import org.jspecify.annotations.NullMarked;
