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

    private static final String SELECT = """
            select c.id, a.username as owner, c.title, c.description, c.shared, c.built_in,
                (select count(*) from collection_item where collection_id = c.id) as size,
                exists (select from collection_item where collection_id = c.id and level_id = :level) as holds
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
                select c.id, a.username as owner, c.title, c.description, c.built_in, cover.level, cover.version,
                    (select count(*) from collection_item where collection_id = c.id) as size,
                    (extract(epoch from c.created_at) * 1000000)::bigint as micros, hashtext(c.id) as tie
                from collection c join account a on a.id = c.owner_id,
                    lateral (select l.id as level, l.published_number as version from collection_item i join level l on l.id = i.level_id
                        where i.collection_id = c.id and l.listed order by i.position limit 1) cover
                where c.shared and not a.banned and a.username <> :system and c.created_at <= :at and (c.created_at, hashtext(c.id)) < (:at, :tie)
                order by c.created_at desc, tie desc limit :rows""")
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
