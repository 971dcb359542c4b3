/** Textures in memory, and the limits on all art. Bad input is always a {@link proofplay.art.BadArtException}. */
@NullMarked
package proofplay.art;

import org.jspecify.annotations.NullMarked;
