package proofplay.service.collections;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.LevelIds;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.SharedCollection;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Collections as a caller may see them. A banned account shares none. */
@Repository
class CollectionQueries {
    /** An unlisted level shows only to the collection's owner, who knew its id. */
    static final String SHOWN = " (l.listed or (c.owner_id = :caller and l.reachable) or l.author_id = :caller) ";

    /** Positions have no holes, so the last is the size, and an index gives it without counting. */
    private static final String SIZE =
            " coalesce((select max(position) from collection_item where collection_id = c.id), 0)::bigint as size ";

    /** The first listed level of the next collection that has one, which the index {@code collection_item_shown} gives. */
    private static final String NEXT_COVER = """
            select i.collection_id, i.level_id, i.shared_since as at, hashtext(i.collection_id)::bigint as tie from collection_item i
            where i.listed and i.shared_since is not null and i.level_id is not null and (i.shared_since, hashtext(i.collection_id)) < (walk.at, walk.tie)
            order by i.shared_since desc, hashtext(i.collection_id) desc, i.position limit 1""";

    private static final String SELECT = """
            select c.id, a.username as owner, c.title, c.description, c.shared, c.built_in, c.created_at, c.source,
                (select true from collection_item where collection_id = c.id and level_id = :level) is not null as holds,""" + SIZE + """
            from collection c join account a on a.id = c.owner_id
            """;

    /** In the year 5138: later than any collection, and early enough for PostgreSQL. */
    private static final long LATEST_MICROS = 100_000_000_000_000_000L;

    private final JdbcClient jdbc;

    CollectionQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The level and its serial are null for a gap. */
    record Place(
            long id,
            int position,
            @Nullable String level,
            @Nullable Long serial) {}

    private record Shared(
            String id,
            String owner,
            String title,
            String description,
            @Nullable String builtIn,
            long size,
            String level,
            int version,
            long micros,
            long tie) {
        SharedCollection described() {
            return new SharedCollection(
                    new LevelCollection(id, owner, title, description, true, builtIn, size, false), level, version);
        }
    }

    /** Each says whether it holds {@code level}. */
    List<LevelCollection> of(AccountId owner, boolean privateToo, @Nullable LevelId level) {
        return jdbc.sql(
                        SELECT
                                + "where c.owner_id = :owner and (:privateToo or (c.shared and not a.banned)) order by c.created_at")
                .param("level", level)
                .param("owner", owner)
                .param("privateToo", privateToo)
                .query(Rows.of(LevelCollection.class))
                .list();
    }

    List<CollectionSource> sources(AccountId owner) {
        return jdbc.sql(SELECT + "where c.owner_id = :owner order by c.created_at")
                .param("level", "")
                .param("owner", owner)
                .query((row, index) -> new CollectionSource(
                        Rows.of(LevelCollection.class).mapRow(row, index),
                        row.getTimestamp("created_at").toInstant(),
                        row.getString("source")))
                .list();
    }

    /** By its id, or by the name of a campaign or of one of the caller's built-in ones. */
    Optional<LevelCollection> visible(String typed, AccountId caller) {
        return jdbc.sql(SELECT + """
            where (c.id = :id and (c.owner_id = :caller or (c.shared and not a.banned))) or (c.owner_id in (:caller, (select id from account where lower(username) = :system)) and c.built_in = :name and (c.owner_id = :caller or c.shared))""")
                .param("level", "")
                .param("id", LevelIds.parse(typed).orElse(""))
                .param("caller", caller)
                .param("name", typed)
                .param("system", Accounts.SYSTEM)
                .query(Rows.of(LevelCollection.class))
                .optional();
    }

    List<Place> places(CollectionId collection, AccountId caller, long after, int rows) {
        return jdbc.sql("""
                select i.id, i.position, l.id as level, l.serial
                from collection c join collection_item i on i.collection_id = c.id left join level l on l.id = i.level_id and""" + SHOWN
                        + "where c.id = :collection and i.position > :after order by i.position limit :rows")
                .param("caller", caller)
                .param("collection", collection)
                .param("after", after)
                .param("rows", rows)
                .query(Rows.of(Place.class))
                .list();
    }

    /** Members' shared collections that have a listed level, newest first. */
    Page<SharedCollection> shared(Paging paging) {
        long micros = paging.before();
        List<Shared> rows = jdbc.sql("""
                with recursive walk (collection_id, level_id, at, tie, shown, found) as (
                    select '', '', :at::timestamptz, :tie::bigint, false, 0
                    union all
                    select cover.*, owner.shown, walk.found + owner.shown::int from walk, lateral (""" + NEXT_COVER + """
                    ) cover, lateral (select not a.banned and a.username <> :system as shown
                            from collection c join account a on a.id = c.owner_id where c.id = cover.collection_id limit 1) owner
                    where walk.found < :rows)
                select one.*, (extract(epoch from walk.at) * 1000000)::bigint as micros, walk.tie from walk, lateral (
                    select c.id, a.username as owner, c.title, c.description, c.built_in, l.id as level, l.published_number as version,""" + SIZE + """
                    from collection c join account a on a.id = c.owner_id, level l where c.id = walk.collection_id and l.id = walk.level_id limit 1) one
                where walk.shown order by walk.found""")
                .param("system", Accounts.SYSTEM)
                .param(
                        "at",
                        Instant.EPOCH
                                .plus(Math.clamp(micros, 0, LATEST_MICROS), ChronoUnit.MICROS)
                                .atOffset(ZoneOffset.UTC))
                .param("tie", paging.after(1, 0))
                .param("rows", paging.rows())
                .query(Rows.of(Shared.class))
                .list();
        return paging.page(rows, Shared::described, last -> last.micros() + "." + last.tie());
    }
}
