package proofplay.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.db.Queries.column;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * A whole installation in one ZIP file: the schema's version, and each table in PostgreSQL's COPY format, parents first. It needs none of PostgreSQL's
 * programs, and opens in any later release, which builds the old schema, loads it, and migrates on at its next start.
 */
public final class Backup {
    private static final String MANIFEST = "backup.properties";
    private static final int FORMAT = 1;
    private static final int LONGEST_MANIFEST = 1 << 20;
    private static final int BUFFER_BYTES = 1 << 20;
    /** Every table but those that describe the present moment, each after the tables that it refers to. */
    private static final String TABLES = """
    with recursive own as (
        select oid, relname from pg_class where relkind = 'r' and relnamespace = current_schema()::regnamespace
            and relname not in ('flyway_schema_history', 'bucket', 'past_rank', 'idempotency_key')
    ), depth as (
        select oid, 0 as depth from own
        union all select conrelid, depth + 1 from depth join pg_constraint on confrelid = depth.oid and conrelid <> confrelid
    )
    select relname from own join depth using (oid) group by relname order by max(depth), relname""";

    private static final String SEQUENCES =
            "select sequencename || '=' || last_value from pg_sequences where schemaname = current_schema() and last_value is not null";

    private Backup() {}

    /** Writes the database as it is at one moment, while the platform goes on serving. The file appears only once it is whole. */
    public static void write(Database database, Path file) throws IOException {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (!Files.isDirectory(folder)) {
            throw new IOException("There is no folder " + folder + ".");
        }
        Path draft = Files.createTempFile(folder, "." + file.getFileName(), ".tmp");
        try {
            try (Connection connection = database.connect();
                    OutputStream out = Files.newOutputStream(draft);
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(
                            new SpaceLimitedStream(out, folder, DiskSpace.gaugeFor(folder)), BUFFER_BYTES))) {
                connection.setAutoCommit(false);
                connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
                if (column(connection, TABLES).isEmpty()) {
                    throw new IOException("This database holds no Proofplay data.");
                }
                String schema = column(connection, "select max(version::int) from flyway_schema_history where success")
                        .getFirst();
                zip.putNextEntry(new ZipEntry(MANIFEST));
                zip.write(("format=" + FORMAT + "\nschema=" + schema + "\n"
                                + String.join("\n", column(connection, SEQUENCES)) + "\n")
                        .getBytes(UTF_8));
                for (String table : column(connection, TABLES)) {
                    zip.putNextEntry(new ZipEntry(table + ".tsv"));
                    copier(connection).copyOut("copy " + table + " to stdout with (header)", zip);
                }
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
        } catch (SQLException e) {
            throw new IOException("The backup failed: " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Loads a backup into a database that holds no accounts yet. It loads whole or not at all.
     *
     * @return how many webhooks it paused
     */
    public static int restore(Path file, Database database) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = database.connect()) {
            Properties manifest = manifest(zip);
            if (Queries.holdsSite(connection)) {
                throw new IOException(
                        "This installation already has data, and nothing was changed. Restore into a new data folder or an empty database.");
            }
            build(database, manifest.getProperty("schema", ""));
            connection.setAutoCommit(false);
            load(zip, manifest, connection);
            int paused = pauseWebhooks(connection);
            connection.commit();
            return paused;
        } catch (ZipException | EOFException e) {
            throw new IOException("The file is not a whole Proofplay backup (" + e.getMessage() + ").", e);
        } catch (SQLException | FlywayException e) {
            throw new IOException("The restore failed, and loaded nothing: " + e.getMessage(), e);
        }
    }

    private static Properties manifest(ZipFile zip) throws IOException {
        Properties manifest = new Properties();
        try (InputStream stream = zip.getInputStream(entry(zip, MANIFEST))) {
            manifest.load(new ByteArrayInputStream(stream.readNBytes(LONGEST_MANIFEST)));
        }
        if (!manifest.getProperty("format", "").equals(String.valueOf(FORMAT))) {
            throw newer();
        }
        return manifest;
    }

    private static void build(Database database, String schema) throws IOException {
        var flyway = database.flyway();
        if (Stream.of(flyway.load().info().all())
                .noneMatch(migration -> migration.getVersion().getVersion().equals(schema))) {
            throw newer();
        }
        Flyway upToBackup = flyway.target(schema).load();
        upToBackup.migrate();
    }

    private static void load(ZipFile zip, Properties manifest, Connection connection) throws IOException, SQLException {
        List<String> tables = column(connection, TABLES);
        try (Statement statement = connection.createStatement()) {
            // Migrations leave a few rows, which the backup has too.
            for (String table : tables.reversed()) {
                if (!column(connection, "select 1 from " + table + " limit 1").isEmpty()) {
                    statement.execute("delete from " + table);
                }
            }
            for (String table : tables) {
                ZipEntry entry = entry(zip, table + ".tsv");
                try (CheckedInputStream rows = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    copier(connection).copyIn("copy " + table + " from stdin with (header match)", rows);
                    if (rows.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry + " is damaged");
                    }
                }
            }
            for (String sequence :
                    column(connection, "select sequencename from pg_sequences where schemaname = current_schema()")) {
                String last = manifest.getProperty(sequence, "");
                if (last.matches("\\d{1,18}")) {
                    statement.execute("select setval('" + sequence + "', " + last + ")");
                }
            }
            statement.execute("analyze " + String.join(", ", tables));
        }
    }

    /**
     * The site that was backed up may still be live, and a copy must not post in its name. In a schema from before
     * webhooks had a state, an endless pause stands for it, and the migration that adds the state converts that.
     */
    private static int pauseWebhooks(Connection connection) throws SQLException {
        List<String> columns =
                column(connection, "select attname from pg_attribute where attrelid = to_regclass('webhook')");
        if (columns.isEmpty()) {
            return 0;
        }
        try (Statement statement = connection.createStatement()) {
            return statement.executeUpdate(
                    columns.contains("state")
                            ? "update webhook set state = 'restored' where state = 'on'"
                            : "update webhook set paused_until = 'infinity'");
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException(name + " is missing"));
    }

    private static IOException newer() {
        return new IOException("This backup is from a newer release of Proofplay. Get that release to restore it.");
    }

    private static CopyManager copier(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
