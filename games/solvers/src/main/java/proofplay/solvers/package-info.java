/** Finds a level's solution without its author, or proves that it has none. */
@NullMarked
package proofplay.solvers;

import org.jspecify.annotations.NullMarked;
