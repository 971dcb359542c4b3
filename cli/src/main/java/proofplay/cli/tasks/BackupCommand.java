package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import proofplay.db.Backup;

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
        data.withDatabase(database -> {
            Backup.write(database, file);
            return file;
        });
        System.out.println("Wrote " + file + ". It holds password hashes and email addresses, so keep it private.");
        return 0;
    }
}
