/** Dusk's prover, which follows every state that the runner can be in. */
@NullMarked
package proofplay.solvers.dusk;

import org.jspecify.annotations.NullMarked;
