package proofplay.db;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/** An advisory lock that serialises migrations and automatic backups among all processes that share a database. */
public final class MigrationLock {
    private static final String LOCK = "select pg_advisory_xact_lock(hashtext('proofplay'), hashtext('migration'))";

    /** What is done under the lock. */
    public interface Work<T> {
        T run() throws IOException;
    }

    private MigrationLock() {}

    /** The lock belongs to a transaction, so that it also holds behind a connection pooler. */
    public static <T> T holding(Database database, Work<T> work) throws IOException {
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            Queries.column(connection, "select set_config('idle_in_transaction_session_timeout', '0', true)");
            Queries.column(connection, LOCK);
            return work.run();
        } catch (SQLException e) {
            throw database.unusable(e);
        }
    }
}
