/** One endless battle, simulated as Orbit does it and in the ways that Orbit is measured against. */
@NullMarked
package proofplay.bench.orbit;

import org.jspecify.annotations.NullMarked;
