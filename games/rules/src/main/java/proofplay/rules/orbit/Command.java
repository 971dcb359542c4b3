package proofplay.rules.orbit;

/** One thing that a team does. */
public sealed interface Command {
    /** Replaces the team's selection, or with {@code add} widens it. */
    record Select(Selection selection, boolean add) implements Command {}

    /** An order: sends up to {@code most} of the selected satellites, and clears the selection. */
    record Send(Target target, int most) implements Command {
        public static final int EVERY = OrbitLevel.MAX_CAP;
    }
}
