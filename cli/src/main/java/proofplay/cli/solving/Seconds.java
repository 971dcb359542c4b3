package proofplay.cli.solving;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The time budget of a command. */
final class Seconds {
    private static final int MOST = 86_400;

    @Option(names = "--seconds", paramLabel = "N", description = "The most time for each level (default: 60).")
    double seconds = 60;

    Duration duration() {
        if (!(seconds > 0 && seconds <= MOST)) {
            throw new IllegalArgumentException("--seconds must be more than 0 and at most " + MOST + ".");
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
