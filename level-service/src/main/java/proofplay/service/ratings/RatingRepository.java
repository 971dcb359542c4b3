package proofplay.service.ratings;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelCounters;
import proofplay.service.storage.Rows;

/** Each member's stars for each level. */
@Repository
class RatingRepository implements PersonalData {
    private final JdbcClient jdbc;
    private final LevelCounters counters;

    RatingRepository(JdbcClient jdbc, LevelCounters counters) {
        this.jdbc = jdbc;
        this.counters = counters;
    }

    /** Returns the stars that it replaces, or 0. The subquery sees the row as it was before the statement. */
    int put(LevelId level, AccountId account, int stars) {
        return jdbc.sql("""
            insert into rating values (:level, :account, :stars) on conflict (level_id, account_id) do update set stars = excluded.stars
            returning coalesce((select stars from rating earlier where level_id = :level and account_id = :account), 0)""")
                .param("level", level)
                .param("account", account)
                .param("stars", stars)
                .query(Integer.class)
                .single();
    }

    record Given(int stars, Instant createdAt) {}

    Optional<Given> remove(LevelId level, AccountId account) {
        return jdbc.sql("delete from rating where level_id = ? and account_id = ? returning stars, created_at")
                .params(level, account)
                .query(Rows.of(Given.class))
                .optional();
    }

    List<LevelId> ratedBy(AccountId account) {
        return jdbc.sql("select level_id from rating where account_id = ?")
                .param(account)
                .query(Rows.of(LevelId.class))
                .list();
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("ratings", "select level_id, stars, created_at from rating where account_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        List<LevelId> rated = ratedBy(account);
        counters.lock(rated);
        jdbc.sql("delete from rating where account_id = ?").param(account).update();
        counters.recount(rated);
    }
}
