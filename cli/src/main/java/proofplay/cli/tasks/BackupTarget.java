package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import proofplay.db.Database;
import proofplay.db.Migrations;

/** The option that says where automatic backups go, and the migration that makes one there first. */
final class BackupTarget {
    @Option(
            names = "--backup-to",
            paramLabel = "DIR",
            description = "Where backups go (default: PROOFPLAY_BACKUP_TO, or backups/ in the data folder).")
    @Nullable
    Path given;

    Path folder(DataFolder data) throws IOException {
        String setting = System.getenv().getOrDefault("PROOFPLAY_BACKUP_TO", "");
        Path folder = given != null ? given : setting.isEmpty() ? data.folder().resolve("backups") : Path.of(setting);
        return folder.toAbsolutePath().normalize();
    }

    void migrate(Database database, DataFolder data) throws IOException {
        boolean off = System.getenv()
                .getOrDefault("PROOFPLAY_BACKUP_BEFORE_UPGRADE", "")
                .strip()
                .equalsIgnoreCase("off");
        new Migrations(
                        database,
                        off ? Optional.empty() : Optional.of(folder(data)),
                        data.location(),
                        System.err::println)
                .run();
    }
}
