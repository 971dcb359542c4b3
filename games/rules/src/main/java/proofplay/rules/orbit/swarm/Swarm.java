package proofplay.rules.orbit.swarm;

import proofplay.rules.StateHash;

/**
 * Every satellite of a match, known by an index below {@link #size()}. Removing one gives its index to the last.
 * Lengths are in the steps of {@link Fixed}. A satellite either flies straight or circles a centre.
 */
public final class Swarm {
    /** Enemies that come closer than this destroy each other. */
    public static final int TOUCH = 8 * Fixed.UNIT;

    /** No satellite moves further in one tick. */
    public static final int MAX_STEP = 3 * Fixed.UNIT;

    private static final int CIRCLING_STEP = Fixed.UNIT * 3 / 4;
    private static final int SPIN_BITS = 16;
    private static final int HALF_SPIN = 1 << (SPIN_BITS - 1);
    private static final int MAX_SPIN = 1 << (SPIN_BITS - 5);
    private static final int NEVER = -1;

    final int[] x;
    final int[] y;
    final int[] lastX;
    final int[] lastY;

    /** One bit, which allies share. */
    final byte[] side;

    private final int[] stepX;
    private final int[] stepY;
    private final int[] centreX;
    private final int[] centreY;
    private final int[] spin;
    private final int[] due;
    private final int[] tag;
    private int size;
    private int now;

    public Swarm(int capacity) {
        x = new int[capacity];
        y = new int[capacity];
        side = new byte[capacity];
        lastX = new int[capacity];
        lastY = new int[capacity];
        stepX = new int[capacity];
        stepY = new int[capacity];
        centreX = new int[capacity];
        centreY = new int[capacity];
        spin = new int[capacity];
        due = new int[capacity];
        tag = new int[capacity];
    }

    public int size() {
        return size;
    }

    public int capacity() {
        return x.length;
    }

    public int x(int i) {
        return x[i];
    }

    public int y(int i) {
        return y[i];
    }

    /** Where the satellite was before the latest move. */
    public int lastX(int i) {
        return lastX[i];
    }

    public int lastY(int i) {
        return lastY[i];
    }

    /** From 0 to 7. */
    public int side(int i) {
        return Integer.numberOfTrailingZeros(side[i]);
    }

    /** A number that the swarm carries along for its owner. */
    public int tag(int i) {
        return tag[i];
    }

    public void setTag(int i, int value) {
        tag[i] = value;
    }

    /** Moves until the satellite arrives; negative when it is not flying. */
    public int flightLeft(int i) {
        return due[i] - now;
    }

    /** Adds a satellite at rest, and returns its index. */
    public int add(int atX, int atY, int ofSide, int withTag) {
        int i = size++;
        x[i] = atX;
        y[i] = atY;
        lastX[i] = atX;
        lastY[i] = atY;
        side[i] = (byte) (1 << ofSide);
        tag[i] = withTag;
        setCentre(i, atX, atY);
        circle(i);
        return i;
    }

    public void remove(int i) {
        int last = --size;
        x[i] = x[last];
        y[i] = y[last];
        side[i] = side[last];
        lastX[i] = lastX[last];
        lastY[i] = lastY[last];
        stepX[i] = stepX[last];
        stepY[i] = stepY[last];
        centreX[i] = centreX[last];
        centreY[i] = centreY[last];
        spin[i] = spin[last];
        due[i] = due[last];
        tag[i] = tag[last];
    }

    /** Starts a straight flight of at most {@code speed} steps a tick, which is at most {@link #MAX_STEP}. */
    public void fly(int i, int toX, int toY, int speed) {
        int moves = Fixed.length(toX - x[i], toY - y[i]) / speed + 1;
        stepX[i] = (toX - x[i]) / moves;
        stepY[i] = (toY - y[i]) / moves;
        spin[i] = 0;
        due[i] = now + moves;
    }

    /** Names the point that {@link #circle} turns about. */
    public void setCentre(int i, int atX, int atY) {
        centreX[i] = atX;
        centreY[i] = atY;
    }

    /** Starts circling the satellite's centre at its present distance. */
    public void circle(int i) {
        int radius = Fixed.length(x[i] - centreX[i], y[i] - centreY[i]);
        stepX[i] = 0;
        stepY[i] = 0;
        spin[i] = Math.min(MAX_SPIN, (CIRCLING_STEP << SPIN_BITS) / (radius + 1));
        due[i] = NEVER;
    }

    /**
     * Moves everything by one tick. Flying and circling share one formula without a branch, so that the compiler can
     * use vector instructions. Shearing x and then y, by the new x, keeps a circle from widening over time.
     */
    public void move() {
        now++;
        int count = size;
        System.arraycopy(x, 0, lastX, 0, count);
        System.arraycopy(y, 0, lastY, 0, count);
        for (int i = 0; i < count; i++) {
            x[i] += stepX[i] - (((y[i] - centreY[i]) * spin[i] + HALF_SPIN) >> SPIN_BITS);
        }
        for (int i = 0; i < count; i++) {
            y[i] += stepY[i] + (((x[i] - centreX[i]) * spin[i] + HALF_SPIN) >> SPIN_BITS);
        }
    }

    /** The highest index below {@code before} whose flight ended with the latest move, or -1. */
    public int arrivalBefore(int before) {
        for (int i = before - 1; i >= 0; i--) {
            if (due[i] == now) {
                return i;
            }
        }
        return -1;
    }

    /** Whether two satellites were closer than {@link #TOUCH} at any moment of the latest move. */
    public boolean touched(int a, int b) {
        int endX = x[a] - x[b];
        int endY = y[a] - y[b];
        int startX = lastX[a] - lastX[b];
        int startY = lastY[a] - lastY[b];
        // Nearly every pair fails here, on the gap at the middle of the move. What is left fits in 32 bits.
        long doubleX = (long) startX + endX;
        long doubleY = (long) startY + endY;
        if (doubleX * doubleX + doubleY * doubleY >= 4L * (TOUCH + MAX_STEP) * (TOUCH + MAX_STEP)) {
            return false;
        }
        if (endX * endX + endY * endY < TOUCH * TOUCH || startX * startX + startY * startY < TOUCH * TOUCH) {
            return true;
        }
        int wayX = endX - startX;
        int wayY = endY - startY;
        if (startX * wayX + startY * wayY >= 0 || endX * wayX + endY * wayY <= 0) {
            return false;
        }
        long cross = (long) startX * wayY - (long) startY * wayX;
        return cross * cross < (long) TOUCH * TOUCH * (wayX * wayX + wayY * wayY);
    }

    public void addTo(StateHash hash) {
        hash.add(size);
        for (int i = 0; i < size; i++) {
            hash.add((long) x[i] << 32 ^ y[i]);
            hash.add((long) stepX[i] << 32 ^ stepY[i]);
            hash.add((long) centreX[i] << 32 ^ centreY[i]);
            hash.add((long) spin[i] << 32 ^ due[i]);
            hash.add(tag[i]);
        }
    }
}
