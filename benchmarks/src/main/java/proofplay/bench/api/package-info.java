/** The parts of the benchmark of the API: its data, its load, and its baseline. */
@NullMarked
package proofplay.bench.api;

import org.jspecify.annotations.NullMarked;
