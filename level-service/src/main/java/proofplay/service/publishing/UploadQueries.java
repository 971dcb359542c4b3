package proofplay.service.publishing;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.rules.Fingerprint;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Finds the earlier uploads that a new one repeats, tries again, or builds on. */
@Repository
class UploadQueries {
    /** The solver's limit is one of time, so a search that failed on a busy server deserves another try, though not at once. */
    private static final Duration REJECTION_STANDS = Duration.ofHours(1);

    private final JdbcClient jdbc;
    private final Clock clock;

    UploadQueries(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** A version of one of an author's levels that has an upload's board. The level is {@code failed} if its every version was rejected. */
    record Earlier(LevelId level, int number, boolean failed) {}

    /** The author's version with the same files as an upload, or else a failed level with its fingerprint. What a moderator hid does not count. */
    Optional<Earlier> earlier(AccountId author, Upload upload) {
        return jdbc.sql("""
            select l.id as level, v.number, v.status = 'rejected' as failed
            from level_version v join level l on l.id = v.level_id
            where v.fingerprint = :fingerprint and l.author_id = :author and not l.hidden and case when v.status = 'rejected'
                then not exists (select from level_version where level_id = l.id and status <> 'rejected')
                else v.sha256 = :sha256 and v.solution is not distinct from coalesce(:solution::text, v.solution) end
            order by failed, v.id desc limit 1""")
                .param("fingerprint", upload.fingerprint())
                .param("author", author)
                .param("sha256", Fingerprint.sha256(upload.content()))
                .param("solution", upload.solution())
                .query(Rows.of(Earlier.class))
                .optional();
    }

    /** The author's newest failed level with an upload's game and title. */
    Optional<LevelId> failedNamesake(AccountId author, Upload upload) {
        return jdbc.sql("""
            select id from level l where author_id = ? and title = ? and game = ? and published_number is null and not hidden
                and not exists (select from level_version where level_id = l.id and status <> 'rejected')
            order by serial desc limit 1""")
                .params(
                        author,
                        upload.level().info().title(),
                        upload.level().game().id())
                .query(Rows.of(LevelId.class))
                .optional();
    }

    boolean hasFailed(LevelId level) {
        return jdbc.sql("select not exists (select from level_version where level_id = ? and status <> 'rejected')")
                .param(level)
                .query(Boolean.class)
                .single();
    }

    /** The number of a level's last version, if an upload would add nothing to it. A null {@code changelog} matches any. */
    Optional<Integer> repeated(LevelId level, Upload upload, @Nullable String changelog) {
        return jdbc.sql("""
            select number from level_version
            where level_id = :level and number = (select max(number) from level_version where level_id = :level)
                and sha256 = :sha256 and package is not distinct from :package::text and changelog = coalesce(:changelog::text, changelog)
                and case when status = 'rejected' then solution is not distinct from :solution::text and created_at > :since
                    else solution is not distinct from coalesce(:solution::text, solution) end""")
                .param("level", level)
                .param("sha256", Fingerprint.sha256(upload.content()))
                .param("package", upload.rules())
                .param("changelog", changelog)
                .param("solution", upload.solution())
                .param("since", clock.instant().minus(REJECTION_STANDS).atOffset(ZoneOffset.UTC))
                .query(Integer.class)
                .optional();
    }

    /** Empty for a version that was rejected. */
    Optional<String> content(LevelId level, int number) {
        return jdbc.sql("select content from level_version where level_id = ? and number = ? and status <> 'rejected'")
                .params(level, number)
                .query(String.class)
                .optional();
    }

    /** That of the version which is the level's newest, or will be once it is proved. */
    Optional<String> newestContent(LevelId level) {
        return jdbc.sql(
                        "select content from level_version where level_id = ? and status <> 'rejected' order by number desc limit 1")
                .param(level)
                .query(String.class)
                .optional();
    }

    /** JSON that has the details of the last file that was uploaded and not rejected, as they were sent. */
    Optional<String> lastFileDetails(LevelId level) {
        return jdbc.sql("""
            select coalesce(sent_details, content) from level_version
            where level_id = ? and from_file and status <> 'rejected' order by number desc limit 1""").param(level).query(String.class).optional();
    }
}
