package proofplay.solvers.packaged;

import java.util.Arrays;

/** Numbers by a small priority, the lowest first, and among equals the newest first. */
final class BucketQueue {
    /** Higher priorities count as this one. */
    static final int HIGHEST = (1 << 20) - 1;

    private static final int[] EMPTY = {};

    private int[][] buckets = {};
    private int[] sizes = {};
    private int lowest;
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(int number, long priority) {
        int at = (int) Math.min(HIGHEST, priority);
        if (at >= sizes.length) {
            int known = sizes.length;
            sizes = Arrays.copyOf(sizes, 2 * at + 1);
            buckets = Arrays.copyOf(buckets, sizes.length);
            Arrays.fill(buckets, known, buckets.length, EMPTY);
        }
        if (sizes[at] == buckets[at].length) {
            buckets[at] = Arrays.copyOf(buckets[at], sizes[at] / 2 * 3 + 4);
        }
        buckets[at][sizes[at]++] = number;
        lowest = Math.min(lowest, at);
        size++;
    }

    int take() {
        while (sizes[lowest] == 0) {
            buckets[lowest++] = EMPTY;
        }
        size--;
        return buckets[lowest][--sizes[lowest]];
    }

    /** The priority of what was last taken, until something lower is added. */
    int lowest() {
        return lowest;
    }
}
