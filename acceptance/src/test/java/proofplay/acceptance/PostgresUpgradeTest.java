package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import proofplay.db.Backup;
import proofplay.db.EmbeddedDatabase;
import proofplay.testing.Samples;

/** The database of a data folder from release 0.1.0, whose PostgreSQL was 17.5. */
class PostgresUpgradeTest {
    @Test
    void itMovesToThePresentPostgresWithEveryRowEvenIfTheOldServerWasLeftRunning() throws Exception {
        Needs.LINUX.orSkip();
        assumeTrue(System.getProperty("os.arch").equals("amd64"), "The old programs are for x86-64.");
        Path home = Platform.folder();
        Path folder = home.resolve("database");
        Platform.shared();
        Platform.lendPostgres(home);
        // The old programs go under the present marker, so that they make the cluster.
        Platform.Result unpacked = Platform.run(
                new ProcessBuilder(
                                "sh",
                                "-c",
                                "rm -r bin lib share && \"$0\" xf \"$1\" && tar -xJf *.txz",
                                Path.of(System.getProperty("java.home"), "bin", "jar")
                                        .toString(),
                                Samples.ROOT
                                        .resolve("acceptance/target/old-postgres.jar")
                                        .toString())
                        .directory(folder.resolve("postgresql-17").toFile()),
                "");
        assertThat(unpacked.exit()).as(unpacked.err()).isZero();
        Map<String, Set<String>> before;
        try (EmbeddedDatabase old = EmbeddedDatabase.start(folder)) {
            assertThat(version(old)).isEqualTo(170_005);
            Backup.restore(Samples.ROOT.resolve("acceptance/src/test/resources/releases/0.1.0.zip"), old.address());
            before = contents(old, home.resolve("before.zip"));
            Files.writeString(folder.resolve("postgresql-17/unpacked"), "");

            try (EmbeddedDatabase present = EmbeddedDatabase.start(folder)) {
                assertThat(version(present)).isGreaterThanOrEqualTo(170_008);
                assertThat(contents(present, home.resolve("after.zip")))
                        .isEqualTo(before)
                        .hasEntrySatisfying(
                                "level.tsv", rows -> assertThat(rows).hasSizeGreaterThan(1));
            }
        }
    }

    private static Map<String, Set<String>> contents(EmbeddedDatabase database, Path file) throws IOException {
        Backup.write(database.address(), file);
        return BackupTest.tables(file);
    }

    private static int version(EmbeddedDatabase database) throws SQLException {
        try (Connection connection = database.address().connect()) {
            return connection.getMetaData().getDatabaseMajorVersion() * 10_000
                    + connection.getMetaData().getDatabaseMinorVersion();
        }
    }
}
