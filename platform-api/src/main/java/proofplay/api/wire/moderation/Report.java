package proofplay.api.wire.moderation;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A member's report. It names exactly one level, comment, run, account or collection. */
public record Report(
        @Nullable String level,
        @Nullable String comment,
        @Nullable String run,
        @Nullable String account,
        @Nullable String collection,
        ReportReason reason,
        @Nullable String details) {
    public static Report of(Subject subject, ReportReason reason, String details) {
        Function<Subject.Kind, @Nullable String> id = kind -> subject.kind() == kind ? subject.id() : null;
        return new Report(
                id.apply(Subject.Kind.LEVEL),
                id.apply(Subject.Kind.COMMENT),
                id.apply(Subject.Kind.RUN),
                id.apply(Subject.Kind.ACCOUNT),
                id.apply(Subject.Kind.COLLECTION),
                reason,
                details);
    }

    /** The answer to a report. */
    public record Receipt(long id) {}
}
