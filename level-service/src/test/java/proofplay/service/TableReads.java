package proofplay.service;

import java.io.IOException;
import java.sql.SQLException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** Measures work by the rows that PostgreSQL reads for it, which a busy machine does not change. */
public final class TableReads {
    private TableReads() {}

    /** The rows of one table that {@code work} reads on this thread, once the planner knows what the table holds. */
    public static long of(TestSite site, String table, Runnable work) throws IOException, SQLException {
        site.execute("analyze " + table);
        return site.bean(TransactionTemplate.class).execute(status -> {
            long before = soFar(site, table);
            work.run();
            return soFar(site, table) - before;
        });
    }

    private static long soFar(TestSite site, String table) {
        return site.bean(JdbcClient.class)
                .sql("select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname = ?")
                .param(table)
                .query(Long.class)
                .single();
    }
}
