package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.db.Backup;
import proofplay.db.BackupFolder;
import proofplay.db.Database;
import proofplay.db.Migrations;
import proofplay.testing.Samples;

/** A site of release 0.2.0 meets this one. */
class UpgradeBackupTest {
    private static final String SCHEMA = "select max(version::int) from flyway_schema_history";

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void restoreTheOldSite() throws IOException, SQLException {
        restore(Samples.ROOT.resolve("acceptance/src/test/resources/releases/0.2.0.zip"));
    }

    @Test
    void oneBackupPrecedesAMigrationHoweverManyReplicasStartAndNoneMigratesWithoutIt() throws Exception {
        Path blocked = Files.createFile(folder.resolve("a file"));
        assertThatThrownBy(() -> migrate(blocked)).hasMessageContainingAll("Nothing was migrated", "BACKUP_TO");
        assertThat(value(SCHEMA)).isEqualTo("14");

        Path backups = folder.resolve("backups");
        Callable<Path> replica = () -> migrate(backups);
        try (ExecutorService replicas = Executors.newFixedThreadPool(2)) {
            for (Future<Path> started : replicas.invokeAll(List.of(replica, replica))) {
                started.get();
            }
        }

        assertThat(value(SCHEMA)).isNotEqualTo("14");
        assertThat(backups.toFile().list()).singleElement().asString().endsWith("-before-upgrade-from-14.zip");
        String accounts = value("select count(*) from account");
        value("""
                insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 'test', 0, true) returning version""");
        assertThatThrownBy(() -> migrate(backups)).hasMessageStartingWith("A newer release");
        restore(backups.toFile().listFiles()[0].toPath());
        assertThat(value(SCHEMA)).isEqualTo("14");
        assertThat(value("select count(*) from account")).isEqualTo(accounts);
    }

    @Test
    void aRestoredCopyHasItsWebhooksPausedAndBackupsOfItsOwnWhateverTheBackupsAge() throws Exception {
        value("""
                insert into webhook (address, format, events, staff_only, secret)
                values ('http://127.0.0.1:1/', 'json', '{}', false, '') returning id""");
        String original = BackupFolder.of(folder, database, "here").siteId();
        assertThat(BackupFolder.of(folder, database, "here").siteId()).isEqualTo(original);
        assertThat(BackupFolder.of(folder, database, "a copy of its files").siteId())
                .isNotEqualTo(original);

        Backup.write(database, folder.resolve("old.zip"));
        assertThat(restore(folder.resolve("old.zip"))).isOne();
        assertThat(BackupFolder.of(folder, database, "here").siteId()).isNotEqualTo(original);
        migrate(folder);
        assertThat(value("select state from webhook")).isEqualTo("restored");

        value("update webhook set state = 'on' returning id");
        Backup.write(database, folder.resolve("new.zip"));
        assertThat(restore(folder.resolve("new.zip"))).isOne();
        assertThat(value("select state from webhook")).isEqualTo("restored");
    }

    @Test
    void aLevelServiceThatIsStartedAloneBacksUpToo() throws Exception {
        Path backups = Path.of("target/test-backups");
        try (TestSite site =
                TestSite.restoredFrom(Samples.ROOT.resolve("acceptance/src/test/resources/releases/0.2.0.zip"))) {
            String id = BackupFolder.of(
                            backups, site.database(), site.database().location())
                    .siteId();

            assertThat(backups).isDirectoryContaining("glob:**-" + id + "-before-upgrade-from-14.zip");
        }
    }

    private int restore(Path backup) throws IOException, SQLException {
        database = TestDatabase.another(TestSite.shared().database());
        return Backup.restore(backup, database);
    }

    private Path migrate(Path backups) throws IOException {
        new Migrations(database, Optional.of(backups), "here", step -> {}).run();
        return backups;
    }

    private String value(String sql) throws SQLException {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            assertThat(row.next()).isTrue();
            return row.getString(1);
        }
    }
}
