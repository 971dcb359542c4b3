/** The benchmarks that docs/benchmarks.md reports. */
@NullMarked
package proofplay.bench;

import org.jspecify.annotations.NullMarked;
