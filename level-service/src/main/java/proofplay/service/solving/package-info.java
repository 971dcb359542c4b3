/** What the solver adds: proofs for levels that come without one, par, reviews, hints and the daily levels. */
@NullMarked
package proofplay.service.solving;

import org.jspecify.annotations.NullMarked;
