/** A version's art, as routes describe it. */
@NullMarked
package proofplay.api.wire.art;

import org.jspecify.annotations.NullMarked;
