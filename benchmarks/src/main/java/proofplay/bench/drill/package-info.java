/** The members who write during the fault drill. */
@NullMarked
package proofplay.bench.drill;

import org.jspecify.annotations.NullMarked;
