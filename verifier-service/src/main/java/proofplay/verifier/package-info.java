/** Runs untrusted levels and solutions under a budget, and draws thumbnails. It holds no data. */
@NullMarked
package proofplay.verifier;

import org.jspecify.annotations.NullMarked;
