package proofplay.api.wire;

import org.jspecify.annotations.Nullable;

/** How a level is rated. {@code average} is null until someone rates it. */
public record RatingSummary(long count, @Nullable Double average) {
    public static RatingSummary of(long count, long sum) {
        return new RatingSummary(count, count == 0 ? null : (double) sum / count);
    }
}
