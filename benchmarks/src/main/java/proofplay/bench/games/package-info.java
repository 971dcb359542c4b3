/** What the benchmark of outside games plays. */
@NullMarked
package proofplay.bench.games;

import org.jspecify.annotations.NullMarked;
