package proofplay.service.publishing;

import java.time.Instant;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;

/** How fast an author's levels are being listed. */
@Repository
class AnnouncementQueries {
    /** More than an account can have waiting for their verdicts, so that an import's listed levels are among them. */
    private static final int NEWEST = 500;

    private final JdbcClient jdbc;

    AnnouncementQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Counts an author's other levels that were first listed after a time, up to {@code most}. */
    int countListedSince(AccountId author, LevelId except, Instant since, int most) {
        return jdbc.sql("""
                select count(*) from (
                    select from (select id, published_at from level where author_id = ? order by serial desc limit ?) newest
                    where id <> ? and published_at > ? limit ?) recent""")
                .params(author, NEWEST, except, since.atOffset(ZoneOffset.UTC), most)
                .query(Integer.class)
                .single();
    }
}
