package proofplay.rules;

/**
 * The work that one simulation may take. A unit is about one piece handled for one tick. Counting work rather than
 * time gives the same verdict on a busy machine as on an idle one.
 */
public final class Budget {
    public static final long STANDARD_WORK = 4_000_000_000L;

    private final long work;
    private long spent;

    public Budget(long work) {
        this.work = work;
    }

    public static Budget standard() {
        return new Budget(STANDARD_WORK);
    }

    /** Records work, and says whether the simulation is still within its budget. */
    public boolean spend(long units) {
        spent += units;
        return spent <= work;
    }

    /** Whether so much more work would be within it. */
    public boolean allows(long units) {
        return units <= work - spent;
    }

    /** The verdict on a simulation that went past this budget. */
    public Verdict refusal() {
        return new Verdict.Illegal("over-budget", "The simulation needs more than its " + work + " units of work.");
    }
}
