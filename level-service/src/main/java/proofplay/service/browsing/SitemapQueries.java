package proofplay.service.browsing;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.SitemapEntry;
import proofplay.service.storage.Rows;

/** What is public, by ranges of a key. A part costs the same however many come before it, and a page stays in its part. */
@Repository
class SitemapQueries {
    private static final int SIZE = 5000;

    /** Each has 100 collections at most. */
    private static final int OWNERS = SIZE / 100;

    private static final String PUBLIC_COLLECTIONS = """
             from collection c join account a on a.id = c.owner_id
            where c.shared and not a.banned
                and exists (select from collection_item i join level l on l.id = i.level_id where i.collection_id = c.id and l.listed)
            """;

    private final JdbcClient jdbc;

    SitemapQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The names of the parts that are not empty. */
    List<String> parts() {
        return jdbc.sql("""
                select 'levels-' || n from generate_series(0, (select max(serial) from level) / :size) n,
                    lateral (select from level where serial between n * :size and n * :size + :size - 1 and listed order by serial limit 1) one
                union all select 'members-' || n from generate_series(0, (select max(id) from account) / :size) n,
                    lateral (select from level l where author_id between n * :size and n * :size + :size - 1 and listed
                        and not (select banned from account where id = l.author_id) order by author_id limit 1) one
                union all select distinct 'collections-' || c.owner_id / :owners""" + PUBLIC_COLLECTIONS)
                .param("size", SIZE)
                .param("owners", OWNERS)
                .query((row, index) -> row.getString(1))
                .list();
    }

    List<SitemapEntry> levels(long part) {
        return entries("""
                select id as name, (select created_at from level_version where level_id = l.id and number = l.published_number) as changed_at
                from level l where serial >= ? and serial < ? and listed order by serial""", part, SIZE);
    }

    /** Those who have a listed level. */
    List<SitemapEntry> members(long part) {
        return entries("""
                select username as name, null::timestamptz as changed_at
                from account a, lateral (select from level where author_id = a.id and listed limit 1) one
                where a.id >= ? and a.id < ? and not banned order by a.id""", part, SIZE);
    }

    List<SitemapEntry> collections(long part) {
        return entries(
                "select case when c.built_in like '%-campaign' then c.built_in else c.id end as name, null::timestamptz as changed_at"
                        + PUBLIC_COLLECTIONS + "and c.owner_id >= ? and c.owner_id < ?",
                part,
                OWNERS);
    }

    private List<SitemapEntry> entries(String sql, long part, int width) {
        return jdbc.sql(sql)
                .params(part * width, (part + 1) * width)
                .query(Rows.of(SitemapEntry.class))
                .list();
    }
}
