/** Synapse as a satisfiability problem: par, proofs of unsolvability, hints and generated levels. */
@NullMarked
package proofplay.solvers.synapse;

import org.jspecify.annotations.NullMarked;
