package proofplay.service.moderation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.rules.Level;
import proofplay.service.http.Sql;
import proofplay.service.ranking.Cards;

/** Finds levels that share most of their pieces, whatever their game. A piece is an item of a list in the level's file, or a setting, with names left out. */
@Component
class LookAlikes {
    private static final int BANDS = 16;

    private final Sql sql;

    LookAlikes(Sql sql) {
        this.sql = sql;
    }

    /** Stores a level's pieces, and returns how many there are. */
    int index(String id, Level level) {
        int[] pieces = level.content().entrySet().stream()
                .flatMap(entry -> (entry.getValue() instanceof List<?> items
                                ? items.stream()
                                : Stream.of(entry.getValue()))
                        .filter(item -> !(item instanceof List<?> names
                                && names.stream().allMatch(String.class::isInstance)))
                        .map(item -> level.game().id() + entry.getKey() + Json.write(nameless(item))))
                .mapToInt(String::hashCode)
                .distinct()
                .toArray();
        // MinHash: two levels agree on a band with a chance of their similarity squared.
        int[] sketch = IntStream.range(0, BANDS)
                .map(band -> 31 * least(pieces, 2 * band) + least(pieces, 2 * band + 1))
                .toArray();
        sql.update(
                "insert into level_pieces values (?, ?, ?) on conflict (level_id) do update set pieces = excluded.pieces, sketch = excluded.sketch",
                id,
                pieces,
                sketch);
        return pieces.length;
    }

    /** Up to four, nearest first. Similarity is the pieces in both over the pieces in either. */
    List<CaseFile.LookAlike> nearest(String id) {
        return sql.list(CaseFile.LookAlike.class, """
    with own as (select * from level_pieces where level_id = :id), candidates as materialized (
        select * from level_pieces where sketch && (select sketch from own) and level_id <> :id limit 500)
    select %s as level, l.published_number as version,
        shared::float8 / (cardinality(own.pieces) + cardinality(c.pieces) - shared) as similarity
    from own, candidates c join level l on l.id = c.level_id, lateral (
        select count(*) as shared from (select unnest(own.pieces) intersect select unnest(c.pieces)) common) counted
    order by similarity desc, l.serial limit 4""".formatted(Cards.LINK), Map.of("id", id));
    }

    private static Object nameless(Object item) {
        if (item instanceof Map<?, ?> fields) {
            Map<?, ?> rest = new LinkedHashMap<>(fields);
            rest.remove("id");
            return rest;
        }
        return item;
    }

    private static int least(int[] pieces, int seed) {
        return IntStream.of(pieces)
                .map(piece -> new SplittableRandom(((long) seed << 32) ^ piece).nextInt())
                .min()
                .orElse(0);
    }
}
