package proofplay.api.wire.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelLink;

/**
 * What a moderator needs in order to decide a case.
 *
 * @param content the reported words, or a run's verdict and metrics
 * @param history the newest log entries about the same account
 */
public record CaseFile(
        CaseSummary summary, String content, List<Filed> reports, List<LookAlike> lookAlikes, List<LogEntry> history) {
    /** A report, or with no reporter, a flag that the server raised. {@code quote} is what its subject said at the time. */
    public record Filed(
            @Nullable String reporter,
            String reason,
            String details,
            boolean settled,
            Instant createdAt,
            String quote) {
        /** One that quotes nothing. */
        public Filed(@Nullable String reporter, String reason, String details, boolean settled, Instant createdAt) {
            this(reporter, reason, details, settled, createdAt, "");
        }
    }

    /** A level that shares a part, from 0 to 1, of this one's pieces. */
    public record LookAlike(LevelLink level, int version, double similarity) {}
}
