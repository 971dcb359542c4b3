package proofplay.service.storage;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Makes transactions take turns where there is no row to lock. */
@Repository
public class AdvisoryLocks {
    private final JdbcClient jdbc;

    AdvisoryLocks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Waits for every other transaction that has locked the same key, and holds it until this one ends. */
    public void lock(String key) {
        jdbc.sql("select pg_advisory_xact_lock(hashtextextended(?, 0))")
                .param(key)
                .query()
                .listOfRows();
    }
}
