package proofplay.rules.orbit.swarm;

/** Integer geometry. A length is counted in steps, {@link #UNIT} to one unit of a map. */
public final class Fixed {
    public static final int UNIT_BITS = 8;
    public static final int UNIT = 1 << UNIT_BITS;

    /** A full circle. */
    public static final int TURN = 4096;

    private static final int SINE_BITS = 16;
    private static final int[] SINES = sines();

    private Fixed() {}

    /** How far along x a point lies that is {@code length} away at {@code angle}. */
    public static int cos(int angle, int length) {
        return sin(angle + TURN / 4, length);
    }

    /** How far along y a point lies that is {@code length} away at {@code angle}. */
    public static int sin(int angle, int length) {
        return (int) (((long) SINES[angle & (TURN - 1)] * length + (1 << (SINE_BITS - 1))) >> SINE_BITS);
    }

    /** The length of a vector, rounded down. */
    public static int length(int x, int y) {
        return sqrt((long) x * x + (long) y * y);
    }

    /** The square root, rounded down, of a number from 0 to 2^62. */
    public static int sqrt(long square) {
        if (square == 0) {
            return 0;
        }
        // Newton's steps fall steadily from any start above the root.
        long root = 1L << ((65 - Long.numberOfLeadingZeros(square)) / 2);
        for (long next = (root + square / root) / 2; next < root; next = (root + square / root) / 2) {
            root = next;
        }
        return (int) root;
    }

    /** Turns a vector by one part in {@link #TURN} at a time, with 30 bits of fraction. */
    private static int[] sines() {
        long stepCos = 1_073_740_561;
        long stepSin = 1_647_099;
        int[] sines = new int[TURN];
        long cos = 1 << 30;
        long sin = 0;
        for (int angle = 0; angle <= TURN / 4; angle++) {
            int value = (int) ((sin + (1 << (29 - SINE_BITS))) >> (30 - SINE_BITS));
            sines[angle] = value;
            sines[TURN / 2 - angle] = value;
            sines[TURN / 2 + angle] = -value;
            sines[(TURN - angle) % TURN] = -value;
            long turned = (cos * stepCos - sin * stepSin + (1 << 29)) >> 30;
            sin = (sin * stepCos + cos * stepSin + (1 << 29)) >> 30;
            cos = turned;
        }
        return sines;
    }
}
