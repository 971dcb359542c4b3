package proofplay.solvers.dusk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The states that a runner can be in at one tick, each with the best way there. */
final class Frontier {
    /** A press, and those before it. Ways share their beginnings, and the dead ones are collected as garbage. */
    record Presses(int tick, @Nullable Presses before) {}

    private long[] states = new long[64];
    private long[] merits = new long[64];
    private @Nullable Presses[] ways = new Presses[64];

    /** Open addressing: one more than an index into the arrays above, or 0. */
    private int[] slots = new int[256];

    private int size;

    int size() {
        return size;
    }

    long state(int index) {
        return states[index];
    }

    long merit(int index) {
        return merits[index];
    }

    @Nullable
    Presses way(int index) {
        return ways[index];
    }

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }

    /** Adds a state, unless it is already reached with as much merit. */
    void offer(long state, long merit, @Nullable Presses way) {
        int slot = slotOf(state);
        int index = slots[slot] - 1;
        if (index < 0) {
            index = size++;
            slots[slot] = size;
        } else if (merits[index] >= merit) {
            return;
        }
        states[index] = state;
        merits[index] = merit;
        ways[index] = way;
        if (size == states.length) {
            grow();
        }
    }

    private int slotOf(long state) {
        int slot = (int) ((state * 0x9e3779b97f4a7c15L) >>> 40) & (slots.length - 1);
        while (slots[slot] != 0 && states[slots[slot] - 1] != state) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        states = Arrays.copyOf(states, 2 * size);
        merits = Arrays.copyOf(merits, 2 * size);
        ways = Arrays.copyOf(ways, 2 * size);
        slots = new int[8 * size];
        for (int i = 0; i < size; i++) {
            slots[slotOf(states[i])] = i + 1;
        }
    }
}
