package proofplay.api.wire.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelLink;

/**
 * What a moderator needs in order to decide a case.
 *
 * @param content the reported words, or a run's verdict and metrics
 * @param reports one page of them, newest first
 * @param history the newest log entries about the same account
 * @param next the cursor of the next page of reports
 * @param snapshots a deleted level as it was when it was reported, newest first
 */
public record CaseFile(
        CaseSummary summary,
        String content,
        List<Filed> reports,
        List<LookAlike> lookAlikes,
        List<LogEntry> history,
        @Nullable String next,
        List<Snapshot> snapshots) {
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

    /** A version's file, and its picture as a PNG in Base64. */
    public record Snapshot(
            int version, String content, @Nullable String picture, Instant createdAt) {}

    /** A level that shares a part, from 0 to 1, of this one's pieces. */
    public record LookAlike(LevelLink level, int version, double similarity) {}
}
