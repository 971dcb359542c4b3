package proofplay.service.collections;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;
import proofplay.service.storage.Rows;

/** Counts of a collection's levels, and the few of them that its page names. */
@Repository
class TallyQueries {
    private final JdbcClient jdbc;

    TallyQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A level that the page names, with the counts of the whole collection. */
    record Named(int levels, int wins, int position, String level, int version, boolean beaten) {}

    /** The first playable level, and then the first that the caller has not beaten, if that is another. A listed level, the usual kind, is not looked up. */
    List<Named> firstAndNext(CollectionId collection, AccountId caller) {
        return jdbc.sql("""
                with playable as materialized (
                    select i.position, :signedIn and exists (
                        select from play where level_id = i.level_id and account_id = :caller and cleared_at is not null) as beaten
                    from collection c join collection_item i on i.collection_id = c.id
                    where c.id = :collection and i.level_id is not null and (i.listed or (:signedIn and
                        (select l.published_number is not null and""" + CollectionQueries.SHOWN + """
                from level l where l.id = i.level_id)))),
                sums as (
                    select count(*)::int as levels, (count(*) filter (where beaten))::int as wins, min(position) as first,
                        min(position) filter (where not beaten) as next
                    from playable)
                select levels, wins, i.position, i.level_id as level, (select published_number from level where id = i.level_id) as version,
                    i.position is distinct from next as beaten
                from sums join collection_item i on i.collection_id = :collection and i.position in (first, next)
                order by i.position""")
                .param("collection", collection)
                .param("caller", caller)
                .param("signedIn", !caller.equals(AccountId.NOBODY))
                .query(Rows.of(Named.class))
                .list();
    }
}
