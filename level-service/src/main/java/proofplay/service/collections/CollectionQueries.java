package proofplay.service.collections;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.LevelIds;
import proofplay.api.wire.community.LevelCollection;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.Rows;

/** Collections as a caller may see them. A banned account shares none. */
@Repository
class CollectionQueries {
    private static final String SELECT = """
            select c.id, a.username as owner, c.title, c.description, c.shared, c.built_in,
                (select count(*) from collection_item where collection_id = c.id) as size,
                exists (select from collection_item where collection_id = c.id and level_id = :level) as holds
            from collection c join account a on a.id = c.owner_id
            """;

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

    /** By its id, or by the name of one of the caller's built-in ones. */
    Optional<LevelCollection> visible(String typed, AccountId caller) {
        return jdbc.sql(SELECT + """
            where (c.id = :id and (c.owner_id = :caller or (c.shared and not a.banned))) or (c.owner_id = :caller and c.built_in = :name)""")
                .param("level", "")
                .param("id", LevelIds.parse(typed).orElse(""))
                .param("caller", caller)
                .param("name", typed)
                .query(Rows.of(LevelCollection.class))
                .optional();
    }

    /** An unlisted level shows only to the collection's owner, who knew its id. */
    List<Place> places(CollectionId collection, AccountId caller, long after, int rows) {
        return jdbc.sql("""
            select i.id, i.position, l.id as level, l.serial from collection c join collection_item i on i.collection_id = c.id
            left join level l on l.id = i.level_id and (l.listed or (c.owner_id = :caller and l.reachable) or l.author_id = :caller)
            where c.id = :collection and i.position > :after order by i.position limit :rows""")
                .param("caller", caller)
                .param("collection", collection)
                .param("after", after)
                .param("rows", rows)
                .query(Rows.of(Place.class))
                .list();
    }
}
