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

/** Loads a backup into the external database if one is named, and otherwise into the embedded one. */
@Command(name = "restore", description = "Load a backup into an installation that has never been started.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that backup made.")
    Path file = Path.of("");

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(
                    Files.isDirectory(file)
                            ? file + " is a folder. Name one of the backups in it."
                            : "There is no file " + file + ".");
        }
        if (data.external().isEmpty()) {
            data.requireCurrentDatabase();
        }
        int paused = restore();
        System.out.println("Restored " + file + " into " + data.describe() + ".");
        if (paused > 0) {
            System.out.println(
                    "Its webhooks are paused, so that a copy posts nothing. If this is the live site, resume them at /admin/webhooks.");
        }
        return 0;
    }

    private int restore() throws IOException {
        if (data.external().isPresent()) {
            Database external = data.external().get();
            external.requireUsable();
            return Backup.restore(file, external);
        }
        try (FileChannel lock = data.lock();
                EmbeddedDatabase database = EmbeddedDatabase.start(data.database())) {
            int paused = Backup.restore(file, database.address());
            data.noteDatabase();
            return paused;
        }
    }
}
