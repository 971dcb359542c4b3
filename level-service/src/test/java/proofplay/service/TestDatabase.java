package proofplay.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Samples;

/** An empty PostgreSQL database: from Testcontainers where Docker answers, and on the embedded server elsewhere. */
final class TestDatabase {
    private TestDatabase() {}

    static Database start() {
        try {
            return DockerClientFactory.instance().isDockerAvailable() ? inContainer() : embedded();
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The tests' database did not start", e);
        }
    }

    /** An empty database on the same server, in place of the last one that this gave. */
    static Database another(Database server) throws SQLException {
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("drop database if exists another with (force)");
            statement.execute("create database another");
        }
        return new Database(server.url().replaceFirst("/\\w+(\\?.*)?$", "/another"), server.user(), server.password());
    }

    /** Spring asks for these only when it first needs a connection, so it starts while the database does. */
    static JdbcConnectionDetails details(CompletableFuture<Database> starting) {
        return new JdbcConnectionDetails() {
            @Override
            public String getJdbcUrl() {
                return starting.join().url();
            }

            @Override
            public String getUsername() {
                return starting.join().user();
            }

            @Override
            public String getPassword() {
                return starting.join().password();
            }
        };
    }

    /** Testcontainers removes the container when this JVM ends. The locale is the embedded server's. */
    private static Database inContainer() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:17")
                .withEnv(
                        "POSTGRES_INITDB_ARGS",
                        "--encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8");
        container.start();
        return new Database(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    /** Unpacking the server takes seconds, so its folder is kept between runs, and only its tables are dropped. */
    private static Database embedded() throws IOException, SQLException {
        EmbeddedDatabase server = EmbeddedDatabase.start(Samples.ROOT.resolve("level-service/target/test-database"));
        SpringApplication.getShutdownHandlers().add(() -> {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        try (Connection connection = server.address().connect();
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "alter database postgres set synchronous_commit = off; drop schema public cascade; create schema public");
        }
        return server.address();
    }
}
