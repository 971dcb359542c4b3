/** The data of the benchmark {@code lists}. */
@NullMarked
package proofplay.bench.lists;

import org.jspecify.annotations.NullMarked;
