package proofplay.rules;

/** Folds a simulation's numbers into a {@link Replay#stateHash()}: FNV-1a, taking 64 bits at a time. */
public final class StateHash {
    private long value = 0xcbf29ce484222325L;

    public void add(long number) {
        value = (value ^ number) * 0x100000001b3L;
    }

    public long value() {
        return value;
    }
}
