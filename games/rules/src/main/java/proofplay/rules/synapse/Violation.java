package proofplay.rules.synapse;

import java.util.List;
import java.util.Locale;
import proofplay.rules.Verdict;

/** A broken rule, with the slots and links to point at when explaining it. */
public record Violation(Reason reason, String message, List<Slot> slots, List<Link> links) implements Ruling {
    /** The rules, in the order in which they are judged. */
    public enum Reason {
        UNKNOWN_NODE,
        FIXED_NODE,
        OFF_BOARD,
        SLOT_TAKEN,
        NOT_STRAIGHT,
        OUT_OF_REACH,
        BLOCKED,
        OVER_CAPACITY,
        CROSSING;

        /** The word in verdicts. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Override
    public Verdict verdict() {
        return new Verdict.Illegal(reason.word(), message);
    }
}
