package proofplay.db;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Fails a backup before it takes the disk space that the database needs. */
final class SpaceLimitedStream extends FilterOutputStream {
    private final Path folder;
    private final DiskSpace.Gauge disk;

    SpaceLimitedStream(OutputStream file, Path folder, DiskSpace.Gauge disk) {
        super(file);
        this.folder = folder;
        this.disk = disk;
    }

    /** Each call measures the disk, so write through a buffer. */
    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (disk.measure().roomForBackups() < length) {
            throw new IOException("The disk of " + folder
                    + " is too full for a backup. Free some space, or choose a folder on another disk.");
        }
        out.write(bytes, from, length);
    }
}
