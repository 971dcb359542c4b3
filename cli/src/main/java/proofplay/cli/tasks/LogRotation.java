package proofplay.cli.tasks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Keeps each log small. Its writer holds it open for appending, so it is copied and then emptied, and not moved. */
record LogRotation(long largestBytes, int kept) {
    static final LogRotation USUAL = new LogRotation(10 << 20, 5);

    /** {@code NAME.log.1} is the newest of the old ones. A line that is written in the instant between copying and emptying is lost. */
    void rotate(Path folder) throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(folder, "*.log")) {
            for (Path log : logs) {
                if (Files.size(log) > largestBytes) {
                    retire(log);
                }
            }
        }
    }

    private void retire(Path log) throws IOException {
        for (int age = kept - 1; age > 0; age--) {
            if (Files.exists(old(log, age))) {
                Files.move(old(log, age), old(log, age + 1), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        try (FileChannel present = FileChannel.open(log, StandardOpenOption.READ, StandardOpenOption.WRITE);
                OutputStream copy = Files.newOutputStream(old(log, 1))) {
            Channels.newInputStream(present).transferTo(copy);
            present.truncate(0);
        }
    }

    private static Path old(Path log, int age) {
        return log.resolveSibling(log.getFileName() + "." + age);
    }
}
