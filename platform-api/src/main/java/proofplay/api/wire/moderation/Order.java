package proofplay.api.wire.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One measure, taken on every subject or on none.
 *
 * @param until when a suspension ends
 * @param settles a case that this also settles, as when a comment's author is warned
 */
public record Order(
        Measure action,
        List<Subject> subjects,
        String reason,
        @Nullable Instant until,
        @Nullable Long settles) {
    public static Order of(Measure action, Subject subject, String reason) {
        return new Order(action, List.of(subject), reason, null, null);
    }
}
