package proofplay.rules;

/** One measure of a win, such as {@code moves}. */
public record Metric(String id, String name, Better better) {
    /** Which end of the scale tops a leaderboard. */
    public enum Better {
        LOWER,
        HIGHER
    }
}
