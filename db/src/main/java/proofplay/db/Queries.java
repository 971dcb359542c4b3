package proofplay.db;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Plain JDBC for the few queries that run without a service. */
public final class Queries {
    private Queries() {}

    public static List<String> column(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    /** The first account is the system's own, which the migrations make. */
    static boolean holdsSite(Connection connection) throws SQLException {
        return !column(connection, "select 1 where to_regclass('account') is not null")
                        .isEmpty()
                && !column(connection, "select 1 from account where id > 1 limit 1")
                        .isEmpty();
    }
}
