package proofplay.api.wire.moderation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How many cases and appeals wait for the caller, each counted up to {@link #MOST_COUNTED}. {@code oldest} is when the oldest of those cases was
 * opened.
 */
public record Backlog(long cases, @Nullable Instant oldest, long appeals) {
    public static final int MOST_COUNTED = 1000;
}
