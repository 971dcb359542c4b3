package proofplay.rules.orbit.swarm;

import java.util.Arrays;

/**
 * Collides in a grid, in two passes. Most of a swarm has no enemy near, so the first pass notes only which sides are in
 * each cell, and sifts those satellites out at four reads each. The rest go into a list for each cell and side, where
 * only enemies are ever compared. The grid wraps around, which costs a distant satellite a failed test at worst.
 *
 * <p>A satellite is filed under the middle of its move. The middles of two that touched are at most 11 units apart on
 * each axis, and a cell is over 22 wide, so the four cells about a satellite's nearest corner hold all it can touch.
 */
public final class GridCollider implements Collider {
    /** The sum of a move's two ends, times the scale, is a number of cells with this many bits of fraction. */
    private static final int CELL_BITS = 19;

    private static final int SCALE = 46;
    private static final int HALF_CELL = 1 << (CELL_BITS - 1);
    private static final int ROW = 181;
    private static final int CELLS = 1 << 15;
    private static final int LISTS = 1 << 13;
    private static final int SIDES = 8;
    private static final int NONE = Integer.MAX_VALUE;

    /** One row longer than the grid, where its start is repeated so that reads need not wrap. */
    private final byte[] present = new byte[CELLS + ROW + 1];

    private final int[] heads = new int[LISTS * SIDES];
    private final int[] cells;
    private final int[] corners;

    // These are indexed by a satellite's place among the contested, which keeps the order of the swarm.
    private final int[] contested;
    private final int[] next;
    private final boolean[] destroyed;
    private long tests;

    public GridCollider(int capacity) {
        cells = new int[capacity];
        corners = new int[capacity];
        contested = new int[capacity];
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
        locate(swarm, cells, 0);
        locate(swarm, corners, HALF_CELL);
        mark(swarm);
        int count = sift(swarm);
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
            int enemy = destroyed[place] ? NONE : lowestEnemy(swarm, contested[place]);
            if (enemy != NONE) {
                destroyed[enemy] = true;
                pairs[written++] = contested[place];
                pairs[written++] = contested[enemy];
            }
        }
        return written;
    }

    private static void locate(Swarm swarm, int[] into, int back) {
        int size = swarm.size();
        for (int i = 0; i < size; i++) {
            int column = ((swarm.x[i] + swarm.lastX[i]) * SCALE - back) >> CELL_BITS;
            int row = ((swarm.y[i] + swarm.lastY[i]) * SCALE - back) >> CELL_BITS;
            into[i] = (row * ROW + column) & (CELLS - 1);
        }
    }

    private void mark(Swarm swarm) {
        Arrays.fill(present, (byte) 0);
        int size = swarm.size();
        for (int i = 0; i < size; i++) {
            present[cells[i]] |= swarm.side[i];
        }
        System.arraycopy(present, 0, present, CELLS, ROW + 1);
    }

    private int sift(Swarm swarm) {
        int size = swarm.size();
        int count = 0;
        for (int i = 0; i < size; i++) {
            // Counting by the sign, where a branch would often be mispredicted.
            contested[count] = i;
            count += -enemiesNear(swarm, i) >>> 31;
        }
        return count;
    }

    /** A bit for each hostile side in the four cells. */
    private int enemiesNear(Swarm swarm, int i) {
        int corner = corners[i];
        int near = present[corner] | present[corner + 1] | present[corner + ROW] | present[corner + ROW + 1];
        return near & ~swarm.side[i] & 0xff;
    }

    private int lowestEnemy(Swarm swarm, int i) {
        int lowest = NONE;
        for (int sides = enemiesNear(swarm, i); sides != 0; sides &= sides - 1) {
            int side = Integer.numberOfTrailingZeros(sides);
            lowest = search(swarm, i, list(corners[i], side), lowest);
            lowest = search(swarm, i, list(corners[i] + 1, side), lowest);
            lowest = search(swarm, i, list(corners[i] + ROW, side), lowest);
            lowest = search(swarm, i, list(corners[i] + ROW + 1, side), lowest);
        }
        return lowest;
    }

    private int search(Swarm swarm, int i, int list, int below) {
        for (int other = heads[list]; other < below; other = next[other]) {
            tests++;
            if (swarm.touched(i, contested[other]) && !destroyed[other]) {
                return other;
            }
        }
        return below;
    }

    private int listOf(Swarm swarm, int i) {
        return list(cells[i], swarm.side(i));
    }

    private static int list(int cell, int side) {
        return side * LISTS + (cell & (LISTS - 1));
    }
}
