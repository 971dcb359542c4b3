package proofplay.bench.api;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import proofplay.db.Database;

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
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    public long number(String query) throws SQLException {
        return Long.parseLong(column(query).getFirst());
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
