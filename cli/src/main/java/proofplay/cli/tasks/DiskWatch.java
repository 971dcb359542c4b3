package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import proofplay.db.DiskSpace;

/** Says when the data folder's disk runs short, and again each hour while it is. */
final class DiskWatch {
    private static final Duration REMINDER = Duration.ofHours(1);

    private enum State {
        ENOUGH,
        LOW,
        FULL
    }

    private final Path data;
    private final DiskSpace.Gauge disk;
    private State reported = State.ENOUGH;
    private Duration reportedAt = Duration.ZERO;

    DiskWatch(Path data, DiskSpace.Gauge disk) {
        this.data = data;
        this.disk = disk;
    }

    /** What there is to tell at this time of a monotonic clock. A worse state is told at once. */
    Optional<String> news(Duration now) throws IOException {
        DiskSpace space = disk.measure();
        State state = space.isFull() ? State.FULL : space.isLow() ? State.LOW : State.ENOUGH;
        if (state.compareTo(reported) <= 0 && now.minus(reportedAt).compareTo(REMINDER) < 0) {
            return Optional.empty();
        }
        reported = state;
        reportedAt = now;
        return state == State.ENOUGH ? Optional.empty() : Optional.of(describe(space));
    }

    /** To follow the report of a failure that a full disk would explain. Empty if the disk has room. */
    String cause() {
        try {
            DiskSpace space = disk.measure();
            return space.isFull() ? " " + describe(space) : "";
        } catch (IOException e) {
            return "";
        }
    }

    private String describe(DiskSpace space) {
        return "The disk of " + data + (space.isFull() ? " is full: " : " is nearly full: ") + space.freeMebibytes()
                + " MiB are free.";
    }
}
