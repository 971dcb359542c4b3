/**
 * The contract between the platform and its games.
 *
 * <p>Everything under this package is deterministic: no clock, floating point, hash order, reflection or threads.
 */
@NullMarked
package proofplay.rules;

import org.jspecify.annotations.NullMarked;
