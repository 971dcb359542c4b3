package proofplay.api.verifier;

import org.jspecify.annotations.Nullable;

/** {@code picture} is a PNG in Base64; null for a game whose thumbnails show all of a level, so that comparing those will do. */
public record ComparisonResponse(@Nullable String picture) {}
