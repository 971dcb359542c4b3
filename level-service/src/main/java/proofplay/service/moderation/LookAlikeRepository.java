package proofplay.service.moderation;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Keeps each level's {@link Pieces}, and finds the levels that share most of them. */
@Repository
class LookAlikeRepository {
    private final JdbcClient jdbc;

    LookAlikeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Row(String id, String title, String author, int version, double similarity) {}

    void put(LevelId level, int[] pieces) {
        jdbc.sql(
                        "insert into level_pieces values (?, ?, ?) on conflict (level_id) do update set pieces = excluded.pieces, sketch = excluded.sketch")
                .params(level, pieces, Pieces.sketch(pieces))
                .update();
    }

    /** Up to four, nearest first. Similarity is the pieces in both over the pieces in either. */
    List<CaseFile.LookAlike> nearest(LevelId level) {
        return jdbc.sql("""
            with own as (select * from level_pieces where level_id = :id), candidates as materialized (
                select * from level_pieces where sketch && (select sketch from own) and level_id <> :id limit 500)
            select l.id, l.title, (select username from account where id = l.author_id) as author, l.published_number as version,
                shared::float8 / (cardinality(own.pieces) + cardinality(c.pieces) - shared) as similarity
            from own, candidates c join level l on l.id = c.level_id, lateral (
                select count(*) as shared from (select unnest(own.pieces) intersect select unnest(c.pieces)) common) counted
            order by similarity desc, l.serial limit 4""").param("id", level).query(Rows.of(Row.class)).list().stream()
                .map(row -> new CaseFile.LookAlike(
                        new LevelLink(row.id(), row.title(), row.author()), row.version(), row.similarity()))
                .toList();
    }
}
