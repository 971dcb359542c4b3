package proofplay.api.wire.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures with one reason, of which all are taken or none.
 *
 * @param until when a suspension ends
 * @param settles the case that is being decided. It closes only if its own subject is acted on, or is out of sight already
 * @param also further measures, as when a comment is hidden and its writer banned
 */
public record Order(
        Measure action,
        List<Subject> subjects,
        String reason,
        @Nullable Instant until,
        @Nullable Long settles,
        @Nullable List<Step> also) {
    /** One measure, on each of the subjects. */
    public record Step(Measure action, List<Subject> subjects) {}

    /** An order for one measure. */
    public Order(
            Measure action, List<Subject> subjects, String reason, @Nullable Instant until, @Nullable Long settles) {
        this(action, subjects, reason, until, settles, null);
    }

    public static Order of(Measure action, Subject subject, String reason) {
        return new Order(action, List.of(subject), reason, null, null);
    }
}
