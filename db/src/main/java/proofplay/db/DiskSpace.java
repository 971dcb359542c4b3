package proofplay.db;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/** The free space on a disk, in bytes, and the thresholds at which the platform acts on it. */
public record DiskSpace(long free, long total) {
    private static final long MEBIBYTE = 1 << 20;

    /** Measures one disk as often as it is asked. */
    public interface Gauge {
        DiskSpace measure() throws IOException;
    }

    /** Finding a folder's disk reads the table of mounts, so the gauge does that once. */
    public static Gauge gaugeFor(Path folder) throws IOException {
        FileStore disk = Files.getFileStore(folder);
        // Some network file systems report a size of zero, and so say nothing about their room.
        return () -> disk.getTotalSpace() == 0
                ? new DiskSpace(Long.MAX_VALUE, Long.MAX_VALUE)
                : new DiskSpace(disk.getUsableSpace(), disk.getTotalSpace());
    }

    /** Time to warn. */
    public boolean isLow() {
        return free < Math.max(3 * reserve(), Math.min(total / 10, 5120 * MEBIBYTE));
    }

    /** Time to refuse changes. PostgreSQL stops altogether if its write-ahead log finds no room, so it is left a reserve. */
    public boolean isFull() {
        return free < reserve();
    }

    /** What a backup may take, so that it is never what fills the disk. Negative if that much is missing already. */
    long roomForBackups() {
        return free - 2 * reserve();
    }

    public long freeMebibytes() {
        return free / MEBIBYTE;
    }

    private long reserve() {
        return Math.clamp(total / 20, 32 * MEBIBYTE, 256 * MEBIBYTE);
    }
}
