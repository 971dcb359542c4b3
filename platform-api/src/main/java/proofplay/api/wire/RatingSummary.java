package proofplay.api.wire;

import org.jspecify.annotations.Nullable;

/** How a level is rated. {@code average} is null until someone rates it. */
public record RatingSummary(long count, @Nullable Double average) {}
