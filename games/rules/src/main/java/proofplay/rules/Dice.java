package proofplay.rules;

/** Seeded chance: a 32-bit xorshift generator, which needs no 64-bit arithmetic in a browser. */
public final class Dice {
    private int state;

    public Dice(int seed) {
        int mixed = (seed ^ (seed >>> 15)) * 0x2c1b3c6d + 0x297a2d39;
        mixed = (mixed ^ (mixed >>> 12)) * 0x297a2d39;
        state = mixed == 0 ? 1 : mixed;
    }

    /** A number from 0 to {@code bound - 1}. */
    public int below(int bound) {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return (state >>> 1) % bound;
    }

    /** A number from {@code least} to {@code most}. */
    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    public int state() {
        return state;
    }
}
