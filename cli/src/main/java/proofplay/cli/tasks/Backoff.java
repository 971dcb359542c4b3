package proofplay.cli.tasks;

import java.time.Duration;

/** Exponential backoff for restarting one process: at once, then after 1, 2, 4 and more seconds. Times are those of a monotonic clock. */
final class Backoff {
    private static final Duration LONGEST = Duration.ofSeconds(30);
    /** A process that ran for this long was not failing at its start. */
    private static final Duration STABLE = Duration.ofMinutes(1);

    private Duration delay = Duration.ZERO;
    private Duration lastTry = Duration.ZERO;

    /** Whether to restart the dead process now. A yes counts as a try. */
    boolean permits(Duration now) {
        Duration since = now.minus(lastTry);
        if (delay.isPositive() && since.compareTo(delay) < 0) {
            return false;
        }
        Duration doubled = delay.multipliedBy(2);
        delay = delay.isZero() || since.compareTo(STABLE) >= 0
                ? Duration.ofSeconds(1)
                : doubled.compareTo(LONGEST) < 0 ? doubled : LONGEST;
        lastTry = now;
        return true;
    }
}
