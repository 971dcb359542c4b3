/** The search for any turn-based game from a package, through its own steps and states. */
@NullMarked
package proofplay.solvers.packaged;

import org.jspecify.annotations.NullMarked;
