package proofplay.api.wire.moderation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How many cases and appeals are open. {@code oldest} is when the oldest open case was opened. */
public record Backlog(long cases, @Nullable Instant oldest, long appeals) {}
