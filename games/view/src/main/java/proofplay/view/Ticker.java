package proofplay.view;

/** Turns frames of any length into whole ticks of one length. */
public final class Ticker {
    private final double ticksPerSecond;
    private double owed;

    public Ticker(double ticksPerSecond) {
        this.ticksPerSecond = ticksPerSecond;
    }

    /** How many ticks fall due in so many more seconds of the game's time. */
    public int advance(float seconds) {
        owed += seconds * ticksPerSecond;
        int due = (int) owed;
        owed -= due;
        return due;
    }

    /** How much of the next tick has passed, from 0 to 1, for drawing between two states. */
    public float phase() {
        return (float) owed;
    }
}
