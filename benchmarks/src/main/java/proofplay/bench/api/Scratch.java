package proofplay.bench.api;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import proofplay.db.Database;
import proofplay.db.Queries;

/** A connection to a benchmark's own database. */
public final class Scratch implements AutoCloseable {
    private final Connection connection;

    public Scratch(Database database) throws SQLException {
        connection = database.connect();
    }

    public void run(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    public List<String> column(String query) throws SQLException {
        return Queries.column(connection, query);
    }

    public long number(String query) throws SQLException {
        return Long.parseLong(column(query).getFirst());
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
