package proofplay.rules;

/**
 * One measure of a win, such as {@code moves}.
 *
 * @param ticksPerSecond how many make a second, for a metric that counts time; otherwise 0
 */
public record Metric(String id, String name, Better better, int ticksPerSecond) {
    /** Which end of the scale tops a leaderboard. */
    public enum Better {
        LOWER,
        HIGHER
    }

    public Metric(String id, String name, Better better) {
        this(id, name, better, 0);
    }

    /** A value as people read it: {@code 3:07.25} for a time, and otherwise the plain number. */
    public String show(long value) {
        if (ticksPerSecond == 0) {
            return Long.toString(value);
        }
        long hundredths = value * 100 / ticksPerSecond;
        return hundredths / 6000 + ":" + twoDigits(hundredths / 100 % 60) + "." + twoDigits(hundredths % 100);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}
