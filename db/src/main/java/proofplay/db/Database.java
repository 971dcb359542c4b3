package proofplay.db;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;

/** Where a PostgreSQL database is, and how to get in. */
public record Database(String url, String user, String password) {
    private static final String URL = "PROOFPLAY_DATABASE_URL";
    private static final String USER = "PROOFPLAY_DATABASE_USER";
    private static final String PASSWORD = "PROOFPLAY_DATABASE_PASSWORD";

    /** The one that the environment names in place of the embedded one. */
    public static Optional<Database> external() {
        Map<String, String> environment = System.getenv();
        return Optional.ofNullable(environment.get(URL))
                .map(url ->
                        new Database(url, environment.getOrDefault(USER, ""), environment.getOrDefault(PASSWORD, "")));
    }

    public Map<String, String> asEnvironment() {
        return Map.of(URL, url, USER, user, PASSWORD, password);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    @Override
    public String toString() {
        return "Database[" + user + "]";
    }
}
