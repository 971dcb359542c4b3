/** Gives the repeat of a request with an {@code Idempotency-Key} the first answer, and no second effect. */
@NullMarked
package proofplay.service.idempotency;

import org.jspecify.annotations.NullMarked;
