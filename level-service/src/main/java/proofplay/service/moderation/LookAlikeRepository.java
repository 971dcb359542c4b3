package proofplay.service.moderation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.Rows;

/** Keeps the {@link Pieces} of each level's newest version, and finds the levels that are worth comparing with one. */
@Repository
class LookAlikeRepository {
    private static final String LEVEL = """
            select l.id, l.title, l.author_id, (select username from account where id = l.author_id) as author, l.published_number as version, l.hidden,
                'template' = any(l.tags) as template, p.pieces,
                exists (select from level_version where level_id = l.id and status = 'published' and not never_opened) as opened
            from level l left join level_pieces p on p.level_id = l.id and not p.outdated
            """;

    private final JdbcClient jdbc;

    LookAlikeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code opened} says whether other members have ever been able to see it, and {@code template} whether its author has tagged it so. */
    record Other(
            LevelId id,
            String title,
            AccountId authorId,
            String author,
            int version,
            boolean hidden,
            boolean template,
            boolean opened,
            @Nullable List<Integer> pieces) {
        Pieces parts() {
            return Pieces.fromStored(Objects.requireNonNullElse(pieces, List.of()));
        }
    }

    record Outdated(LevelId levelId, VersionId version) {}

    void put(LevelId level, Pieces pieces) {
        jdbc.sql(
                        "insert into level_pieces values (?, ?, ?) on conflict (level_id) do update set pieces = excluded.pieces, sketch = excluded.sketch, outdated = false")
                .params(level, pieces.toStored(), Sketch.of(pieces))
                .update();
    }

    Optional<Other> find(LevelId level) {
        return jdbc.sql(LEVEL + "where l.id = ? and l.published_number is not null")
                .param(level)
                .query(Rows.of(Other.class))
                .optional();
    }

    /** The twenty whose sketches agree most with its own, of the first 2,000 that agree at all. */
    List<Other> candidates(LevelId level) {
        return jdbc.sql("""
            with own as (select sketch from level_pieces where level_id = :id and not outdated),
                found as materialized (select level_id, sketch from level_pieces where sketch && (select sketch from own) and level_id <> :id limit 2000)
            """ + LEVEL + """
            where l.id in (
                select level_id from found, own
                order by (select count(*) from unnest(found.sketch, own.sketch) bands (theirs, ours) where theirs = ours) desc, level_id limit 20)
            order by l.serial""")
                .param("id", level)
                .query(Rows.of(Other.class))
                .list();
    }

    /** The other levels that have published the fingerprint of its newest version. The array keeps PostgreSQL from walking all levels in order. */
    List<Other> twins(LevelId level) {
        return jdbc.sql(LEVEL + """
            where l.id <> :id and l.id = any(array(
                select distinct level_id from level_version where status = 'published' and not never_opened and fingerprint = (
                    select v.fingerprint from level own join level_version v on v.level_id = own.id and v.number = own.published_number where own.id = :id)))
            order by l.serial limit 20""")
                .param("id", level)
                .query(Rows.of(Other.class))
                .list();
    }

    /** A level with that fingerprint that was hidden, and then deleted. */
    Optional<LevelId> hiddenAndDeletedTwin(LevelId level) {
        return jdbc.sql("""
            select d.level_id from level own join level_version v on v.level_id = own.id and v.number = own.published_number
                join deleted_board d on d.fingerprint = v.fingerprint and d.hidden
            where own.id = ? limit 1""").param(level).query(Rows.of(LevelId.class)).optional();
    }

    List<Other> starters(String game) {
        return jdbc.sql(
                        LEVEL
                                + "where l.id in (select level_id from starter_level) and l.game = ? and l.published_number is not null")
                .param(game)
                .query(Rows.of(Other.class))
                .list();
    }

    /** With all the starter levels among them, since others are judged by those. */
    List<Outdated> outdated(int rows) {
        return jdbc.sql("""
            select l.id as level_id, v.id as version from level l join level_version v on v.level_id = l.id and v.number = l.published_number
            where l.id in (
                select level_id from level_pieces join starter_level using (level_id) where outdated
                union (select level_id from level_pieces where outdated limit ?))""").param(rows).query(Rows.of(Outdated.class)).list();
    }

    /** Does nothing if a new version has brought its own meanwhile. */
    void refresh(LevelId level, Pieces pieces) {
        jdbc.sql("update level_pieces set pieces = ?, sketch = ?, outdated = false where level_id = ? and outdated")
                .params(pieces.toStored(), Sketch.of(pieces), level)
                .update();
    }
}
