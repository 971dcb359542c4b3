package proofplay.db;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Where a PostgreSQL database is, and how to get in. */
public record Database(String url, String user, String password) {
    private static final String URL = "PROOFPLAY_DATABASE_URL";
    private static final String USER = "PROOFPLAY_DATABASE_USER";
    private static final String PASSWORD = "PROOFPLAY_DATABASE_PASSWORD";
    private static final int OLDEST_POSTGRESQL = 17;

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

    /** The URL without its parameters, which can hold a password. */
    public String location() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** Fails, naming the settings, unless the server lets this user in and is new enough. */
    public void requireUsable() throws IOException {
        try (Connection connection = connect()) {
            int version = connection.getMetaData().getDatabaseMajorVersion();
            if (version < OLDEST_POSTGRESQL) {
                throw new IOException(
                        URL + " names PostgreSQL " + version + ". It must be " + OLDEST_POSTGRESQL + " or later.");
            }
        } catch (SQLException e) {
            throw new IOException(unusable(e).getMessage() + " Check " + URL + ", _USER and _PASSWORD.", e);
        }
    }

    /** False until a site has been started on it, or restored into it. */
    public boolean holdsSite() throws IOException {
        try (Connection connection = connect()) {
            return Queries.holdsSite(connection);
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    FluentConfiguration flyway() {
        return Flyway.configure().dataSource(url, user, password);
    }

    IOException unusable(SQLException cause) {
        String reason = String.valueOf(cause.getMessage()).replace(url, location());
        return new IOException(
                "The database " + location() + " cannot be used: " + reason.replaceFirst("\\.?$", "."), cause);
    }

    @Override
    public String toString() {
        return "Database[" + user + "]";
    }
}
