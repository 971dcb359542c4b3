package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import proofplay.db.Backup;
import proofplay.db.Database;
import proofplay.db.EmbeddedDatabase;

/** Writes a backup of the external database if one is named, and otherwise of the embedded one, running or not. */
@Command(name = "backup", description = "Write all of an installation's data to a file.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The ZIP file to make.")
    Path file = Path.of("");

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException {
        if (Files.exists(file)) {
            throw new IOException(file + " exists already; choose another name.");
        }
        if (Database.external().isPresent()) {
            Backup.write(Database.external().get(), file);
        } else if (!Files.isDirectory(data.database())) {
            throw new IOException("There is no database in " + data.folder + "; name its folder with --data.");
        } else {
            try (FileChannel lock = data.tryLock().orElse(null);
                    EmbeddedDatabase started = lock == null ? null : EmbeddedDatabase.start(data.database())) {
                Backup.write(EmbeddedDatabase.runningIn(data.database()), file);
            }
        }
        System.out.println("Wrote " + file + ". It holds password hashes and email addresses, so keep it private.");
        return 0;
    }
}
