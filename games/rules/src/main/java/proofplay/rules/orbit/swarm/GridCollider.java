package proofplay.rules.orbit.swarm;

import java.util.Arrays;

/**
 * Collides in two grids. Most of a swarm has no enemy near, so a coarse grid holds only which sides are in each cell,
 * and sifts those satellites out at a few reads each. The rest go into a fine grid with a list for each side, where
 * only enemies are ever compared. Both grids wrap around, which costs a distant satellite a failed test at worst.
 */
public final class GridCollider implements Collider {
    private static final int COARSE_BITS = Fixed.UNIT_BITS + 5;
    private static final int COARSE_SIDE = 256;
    private static final int FINE_BITS = Fixed.UNIT_BITS + 4;
    private static final int FINE_SIDE = 64;
    private static final int SIDES = 8;
    private static final int NONE = -1;

    private final byte[] present = new byte[COARSE_SIDE * COARSE_SIDE];
    private final int[] heads = new int[SIDES * FINE_SIDE * FINE_SIDE];

    // These are indexed by a satellite's place among the contested, which keeps the order of the swarm.
    private final int[] contested;
    private final byte[] enemies;
    private final int[] next;
    private final boolean[] destroyed;
    private long tests;

    public GridCollider(int capacity) {
        contested = new int[capacity];
        enemies = new byte[capacity];
        next = new int[capacity];
        destroyed = new boolean[capacity];
        Arrays.fill(heads, NONE);
    }

    /** How many pairs the latest call compared. */
    public long tests() {
        return tests;
    }

    @Override
    public int collide(Swarm swarm, int[] pairs) {
        tests = 0;
        mark(swarm);
        int count = sift(swarm);
        unmark(swarm);
        for (int place = count - 1; place >= 0; place--) {
            int list = listOf(swarm, contested[place]);
            next[place] = heads[list];
            heads[list] = place;
            destroyed[place] = false;
        }
        int written = 0;
        for (int place = 0; place < count; place++) {
            // Nothing later can pair with this one, so it leaves its list, where it stands first.
            heads[listOf(swarm, contested[place])] = next[place];
            int enemy = destroyed[place] ? count : lowestEnemy(swarm, place, count);
            if (enemy < count) {
                destroyed[enemy] = true;
                pairs[written++] = contested[place];
                pairs[written++] = contested[enemy];
            }
        }
        return written;
    }

    private void mark(Swarm swarm) {
        int size = swarm.size();
        for (int i = 0; i < size; i++) {
            present[coarse(swarm.x[i], swarm.y[i])] |= swarm.side[i];
        }
    }

    private void unmark(Swarm swarm) {
        int size = swarm.size();
        for (int i = 0; i < size; i++) {
            present[coarse(swarm.x[i], swarm.y[i])] = 0;
        }
    }

    /** A coarse cell is over twice the reach, so the corners of a satellite's reach name every cell that it covers. */
    private int sift(Swarm swarm) {
        int size = swarm.size();
        int count = 0;
        for (int i = 0; i < size; i++) {
            int left = swarm.x[i] - Swarm.REACH;
            int right = swarm.x[i] + Swarm.REACH;
            int top = swarm.y[i] - Swarm.REACH;
            int bottom = swarm.y[i] + Swarm.REACH;
            int near = present[coarse(left, top)]
                    | present[coarse(right, top)]
                    | present[coarse(left, bottom)]
                    | present[coarse(right, bottom)];
            if (near != swarm.side[i]) {
                contested[count] = i;
                enemies[count++] = (byte) (near & ~swarm.side[i]);
            }
        }
        return count;
    }

    private int lowestEnemy(Swarm swarm, int place, int none) {
        int i = contested[place];
        int left = (swarm.x[i] - Swarm.REACH) >> FINE_BITS;
        int right = (swarm.x[i] + Swarm.REACH) >> FINE_BITS;
        int top = (swarm.y[i] - Swarm.REACH) >> FINE_BITS;
        int bottom = (swarm.y[i] + Swarm.REACH) >> FINE_BITS;
        int lowest = none;
        for (int sides = enemies[place] & 0xff; sides != 0; sides &= sides - 1) {
            int side = Integer.numberOfTrailingZeros(sides);
            for (int row = top; row <= bottom; row++) {
                for (int column = left; column <= right; column++) {
                    for (int other = heads[list(side, column, row)];
                            other != NONE && other < lowest;
                            other = next[other]) {
                        tests++;
                        if (!destroyed[other] && swarm.touched(i, contested[other])) {
                            lowest = other;
                        }
                    }
                }
            }
        }
        return lowest;
    }

    private static int coarse(int x, int y) {
        return (y >> COARSE_BITS & (COARSE_SIDE - 1)) * COARSE_SIDE + (x >> COARSE_BITS & (COARSE_SIDE - 1));
    }

    private static int listOf(Swarm swarm, int i) {
        return list(swarm.side(i), swarm.x[i] >> FINE_BITS, swarm.y[i] >> FINE_BITS);
    }

    private static int list(int side, int column, int row) {
        return (side * FINE_SIDE + (row & (FINE_SIDE - 1))) * FINE_SIDE + (column & (FINE_SIDE - 1));
    }
}
