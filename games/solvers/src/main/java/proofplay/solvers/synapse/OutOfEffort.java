package proofplay.solvers.synapse;

/** Unwinds a search that may not go on. */
final class OutOfEffort extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What ran out. Cancellation counts as time. */
    enum Limit {
        TIME,
        MEMORY
    }

    final Limit limit;

    OutOfEffort(Limit limit) {
        super(limit.name(), null, false, false);
        this.limit = limit;
    }
}
