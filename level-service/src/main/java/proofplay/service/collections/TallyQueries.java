package proofplay.service.collections;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.storage.Rows;

/** Counts of a collection's levels, and the few of them that its page names. */
@Repository
class TallyQueries {
    /** A listed level, the usual kind, is not looked up. */
    private static final String PLAYABLE = """
             from collection c join collection_item i on i.collection_id = c.id
            where c.id = :collection and i.level_id is not null and (i.listed or (:signedIn and
                (select l.published_number is not null and""" + CollectionQueries.SHOWN + "from level l where l.id = i.level_id))) ";

    private static final String STAGE =
            "select i.position, i.level_id as level, (select published_number from level where id = i.level_id) as version";
    private static final String BEATEN =
            " exists (select from play where level_id = i.level_id and account_id = :caller and cleared_at is not null) ";

    private final JdbcClient jdbc;

    TallyQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Entry(int position, String level, int version) {}

    int playable(CollectionId collection, AccountId caller) {
        return statement("select count(*)" + PLAYABLE, collection, caller)
                .query(Integer.class)
                .single();
    }

    List<Entry> beaten(CollectionId collection, AccountId caller) {
        return statement(STAGE + PLAYABLE + "and" + BEATEN + "order by i.position", collection, caller)
                .query(Rows.of(Entry.class))
                .list();
    }

    Optional<Entry> firstExcept(CollectionId collection, AccountId caller, List<Entry> passed) {
        return statement(
                        STAGE + PLAYABLE
                                + "and i.position not in (select unnest(:passed::int[])) order by i.position limit 1",
                        collection,
                        caller)
                .param("passed", passed.stream().mapToInt(Entry::position).toArray())
                .query(Rows.of(Entry.class))
                .optional();
    }

    private JdbcClient.StatementSpec statement(String sql, CollectionId collection, AccountId caller) {
        return jdbc.sql(sql)
                .param("collection", collection)
                .param("caller", caller)
                .param("signedIn", !caller.equals(AccountId.NOBODY));
    }
}
