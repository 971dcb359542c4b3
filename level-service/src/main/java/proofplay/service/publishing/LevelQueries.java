package proofplay.service.publishing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** Reads levels and versions without their entities, which carry whole files. Nearly every request starts with one of these. */
@Repository
class LevelQueries {
    static final String LEVEL = """
            l.id, l.serial, l.author_id, l.game as game_id, l.published_number, l.visibility, l.licence, l.remix_of,
            l.hidden, l.held, l.comments_locked, l.comments_closed, l.art_removed
            """;
    private static final String VERSION = """
            v.id as version_id, v.level_id, v.number, v.status, v.reason, v.title, v.changelog, v.fingerprint, v.sha256, v.created_at, v.package as rules,
            coalesce(v.same_board_as, v.id) as board,
            case when v.same_board_as is null then v.number else (select number from level_version where id = v.same_board_as) end as board_number
            """;

    private final JdbcClient jdbc;

    LevelQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record VersionRow(
            VersionId versionId,
            String levelId,
            int number,
            VersionStatus status,
            @Nullable String reason,
            String title,
            String changelog,
            String fingerprint,
            String sha256,
            Instant createdAt,
            BoardId board,
            int boardNumber,
            @Nullable String rules) {
        VersionSummary summary() {
            return new VersionSummary(
                    levelId,
                    number,
                    status,
                    reason,
                    title,
                    changelog,
                    fingerprint,
                    sha256,
                    createdAt,
                    boardNumber,
                    rules);
        }
    }

    /** {@code proof} is the solution that it was published with; null if it was not. */
    record Twin(VersionId version, BoardId board, @Nullable String proof) {}

    Optional<LevelView> find(LevelId id) {
        return jdbc.sql("select " + LEVEL + "from level l where id = ?")
                .param(id)
                .query(Rows.of(LevelView.class))
                .optional();
    }

    List<LevelView> findAll(List<LevelId> ids) {
        return jdbc.sql("select " + LEVEL + "from level l where id = any(?)")
                .param(ids.stream().map(LevelId::value).toArray(String[]::new))
                .query(Rows.of(LevelView.class))
                .list();
    }

    Optional<LevelView> lock(LevelId id) {
        return jdbc.sql("select " + LEVEL + "from level l where id = ? for no key update")
                .param(id)
                .query(Rows.of(LevelView.class))
                .optional();
    }

    Optional<VersionView> version(LevelId level, int number) {
        return jdbc.sql("select " + LEVEL + ", " + VERSION
                        + "from level l join level_version v on v.level_id = l.id where l.id = ? and v.number = ?")
                .params(level, number)
                .query((row, index) -> {
                    VersionRow version = Rows.of(VersionRow.class).mapRow(row, index);
                    return new VersionView(
                            version.versionId(),
                            version.board(),
                            version.summary(),
                            Rows.of(LevelView.class).mapRow(row, index));
                })
                .optional();
    }

    /** Those with numbers below {@code before}, newest first. */
    List<VersionRow> versionsOf(LevelId level, boolean unpublishedToo, long before, int rows) {
        return jdbc.sql("select " + VERSION + "from level_version v where v.level_id = ? and v.number < ? "
                        + (unpublishedToo ? "" : "and v.status = 'published' ") + "order by v.number desc limit ?")
                .params(level, before, rows)
                .query(Rows.of(VersionRow.class))
                .list();
    }

    List<VersionRow> versionsBy(AccountId author, long before, int rows) {
        return jdbc.sql("select " + VERSION
                        + "from level_version v where v.author_id = ? and v.id < ? order by v.id desc limit ?")
                .params(author, before, rows)
                .query(Rows.of(VersionRow.class))
                .list();
    }

    Optional<String> content(VersionId version) {
        return jdbc.sql("select content from level_version where id = ?")
                .param(version)
                .query(String.class)
                .optional();
    }

    /** The version of a level whose playable content is exactly an upload's: the newest that was published, if any was. A mirror image is not. */
    Optional<Twin> twin(LevelId level, Upload upload) {
        return jdbc.sql("""
            select id as version, coalesce(same_board_as, id) as board, case when status = 'published' then solution end as proof
            from level_version where level_id = ? and fingerprint = ? and package is not distinct from ?::text
                    and content::jsonb - '{title,description,tags,author}'::text[] = ?::jsonb - '{title,description,tags,author}'::text[]
            order by status = 'published' desc, number desc limit 1""")
                .params(level, upload.fingerprint())
                .param(upload.rules())
                .param(upload.content())
                .query(Rows.of(Twin.class))
                .optional();
    }

    List<VersionId> publishedVersions(LevelId level) {
        return jdbc.sql("select id from level_version where level_id = ? and status = 'published'")
                .param(level)
                .query(Rows.of(VersionId.class))
                .list();
    }

    Optional<VersionId> firstPublishedFrom(VersionId from) {
        return jdbc.sql("select id from level_version where id >= ? and status = 'published' order by id limit 1")
                .param(from)
                .query(Rows.of(VersionId.class))
                .optional();
    }

    long countPublishedFrom(VersionId from) {
        return jdbc.sql("select count(*) from level_version where id >= ? and status = 'published'")
                .param(from)
                .query(Long.class)
                .single();
    }
}
