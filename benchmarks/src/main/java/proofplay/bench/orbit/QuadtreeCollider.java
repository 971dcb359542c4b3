package proofplay.bench.orbit;

import java.util.Arrays;
import proofplay.rules.orbit.swarm.Collider;
import proofplay.rules.orbit.swarm.Swarm;

/**
 * Orbit's rule of collision on a quadtree in flat arrays. Each node knows its bounds and which sides it holds, so a
 * leaf with no enemy in reach is passed over whole, and a search enters only nodes that hold an enemy.
 */
public final class QuadtreeCollider implements Collider {
    private static final int LEAF_CAPACITY = 16;

    /** Satellites that touched during a tick end it closer than this along both axes. */
    private static final int REACH = Swarm.TOUCH + 2 * Swarm.MAX_STEP;

    // A node is these numbers in a row. A leaf has no children, and holds order[FROM] up to order[TO].
    private static final int LEFT = 0;
    private static final int TOP = 1;
    private static final int RIGHT = 2;
    private static final int BOTTOM = 3;
    private static final int SIDES = 4;
    private static final int FROM = 5;
    private static final int TO = 6;
    private static final int CHILDREN = 7;
    private static final int NODE = 8;

    private final int[] nodes;
    private final int[] order;
    private final boolean[] open;
    private int used;
    private int ordered;

    public QuadtreeCollider(int capacity) {
        nodes = new int[NODE * (4 * capacity + 1)];
        order = new int[capacity];
        open = new boolean[capacity];
    }

    @Override
    public int collide(Swarm swarm, int[] pairs) {
        // The order of the tick before is nearly sorted already, which makes partitioning predictable.
        if (ordered != swarm.size()) {
            ordered = swarm.size();
            Arrays.setAll(order, i -> i);
        }
        used = NODE;
        build(swarm, 0, 0, ordered);
        for (int node = 0; node < used; node += NODE) {
            if (nodes[node + CHILDREN] == 0) {
                boolean contested = hasEnemyNear(0, node);
                for (int at = nodes[node + FROM]; at < nodes[node + TO]; at++) {
                    open[order[at]] = contested;
                }
            }
        }
        int written = 0;
        for (int i = 0; i < ordered; i++) {
            int enemy = open[i] ? lowestEnemy(swarm, 0, i, ordered) : ordered;
            open[i] = false;
            if (enemy < ordered) {
                open[enemy] = false;
                pairs[written++] = i;
                pairs[written++] = enemy;
            }
        }
        return written;
    }

    private void build(Swarm swarm, int node, int from, int to) {
        int left = Integer.MAX_VALUE / 2;
        int top = left;
        int right = -left;
        int bottom = -left;
        int sides = 0;
        for (int at = from; at < to; at++) {
            int i = order[at];
            left = Math.min(left, swarm.x(i));
            top = Math.min(top, swarm.y(i));
            right = Math.max(right, swarm.x(i));
            bottom = Math.max(bottom, swarm.y(i));
            sides |= 1 << swarm.side(i);
        }
        nodes[node + LEFT] = left - REACH;
        nodes[node + TOP] = top - REACH;
        nodes[node + RIGHT] = right + REACH;
        nodes[node + BOTTOM] = bottom + REACH;
        nodes[node + SIDES] = sides;
        nodes[node + FROM] = from;
        nodes[node + TO] = to;
        nodes[node + CHILDREN] = 0;
        if (to - from > LEAF_CAPACITY && (left < right || top < bottom)) {
            int middle = partition(swarm, from, to, false, (top + bottom) >> 1);
            int first = partition(swarm, from, middle, true, (left + right) >> 1);
            int third = partition(swarm, middle, to, true, (left + right) >> 1);
            int children = used;
            used += 4 * NODE;
            nodes[node + CHILDREN] = children;
            build(swarm, children, from, first);
            build(swarm, children + NODE, first, middle);
            build(swarm, children + 2 * NODE, middle, third);
            build(swarm, children + 3 * NODE, third, to);
        }
    }

    private int partition(Swarm swarm, int from, int to, boolean byX, int border) {
        int low = from;
        for (int at = from; at < to; at++) {
            int i = order[at];
            if ((byX ? swarm.x(i) : swarm.y(i)) <= border) {
                order[at] = order[low];
                order[low++] = i;
            }
        }
        return low;
    }

    private boolean hasEnemyNear(int node, int leaf) {
        if (Integer.bitCount(nodes[node + SIDES] | nodes[leaf + SIDES]) < 2
                || nodes[node + LEFT] > nodes[leaf + RIGHT] - REACH
                || nodes[node + RIGHT] < nodes[leaf + LEFT] + REACH
                || nodes[node + TOP] > nodes[leaf + BOTTOM] - REACH
                || nodes[node + BOTTOM] < nodes[leaf + TOP] + REACH) {
            return false;
        }
        int children = nodes[node + CHILDREN];
        return children == 0
                || hasEnemyNear(children, leaf)
                || hasEnemyNear(children + NODE, leaf)
                || hasEnemyNear(children + 2 * NODE, leaf)
                || hasEnemyNear(children + 3 * NODE, leaf);
    }

    private int lowestEnemy(Swarm swarm, int node, int i, int below) {
        if ((nodes[node + SIDES] & ~(1 << swarm.side(i))) == 0
                || swarm.x(i) < nodes[node + LEFT]
                || swarm.x(i) > nodes[node + RIGHT]
                || swarm.y(i) < nodes[node + TOP]
                || swarm.y(i) > nodes[node + BOTTOM]) {
            return below;
        }
        int lowest = below;
        int children = nodes[node + CHILDREN];
        for (int child = 0; child < 4 && children != 0; child++) {
            lowest = lowestEnemy(swarm, children + child * NODE, i, lowest);
        }
        for (int at = nodes[node + FROM]; at < nodes[node + TO] && children == 0; at++) {
            int other = order[at];
            if (other < lowest && open[other] && swarm.side(other) != swarm.side(i) && swarm.touched(i, other)) {
                lowest = other;
            }
        }
        return lowest;
    }
}
