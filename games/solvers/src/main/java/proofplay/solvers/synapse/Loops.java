package proofplay.solvers.synapse;

import static proofplay.solvers.synapse.Formula.FALSE;

import java.util.stream.IntStream;

/**
 * Forbids cycles by vertex elimination: each vertex in turn is replaced by arcs from its sources to its targets, so
 * that every cycle shrinks to two opposed arcs. Taking the least connected vertex first keeps a sparse graph sparse.
 */
final class Loops {
    private Loops() {}

    /** Takes a literal for each source and target. */
    static void forbid(Formula formula, int[][] arcs) {
        int size = arcs.length;
        int[][] paths = Formula.table(size, size);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (arcs[from][to] != FALSE) {
                    formula.require(-arcs[from][to], path(formula, paths, from, to));
                }
            }
        }
        for (int vertex = leastConnected(paths); vertex >= 0; vertex = leastConnected(paths)) {
            eliminate(formula, paths, vertex);
        }
    }

    private static void eliminate(Formula formula, int[][] paths, int vertex) {
        int[] targets = IntStream.range(0, paths.length)
                .filter(to -> paths[vertex][to] != FALSE)
                .toArray();
        for (int from = 0; from < paths.length; from++) {
            if (paths[from][vertex] != FALSE) {
                for (int to : targets) {
                    int shortcut = from == to ? FALSE : path(formula, paths, from, to);
                    formula.require(-paths[from][vertex], -paths[vertex][to], shortcut);
                }
                paths[from][vertex] = FALSE;
            }
        }
        for (int to : targets) {
            paths[vertex][to] = FALSE;
        }
    }

    /** The vertex with the fewest arcs, among those that have any; -1 when none has. */
    private static int leastConnected(int[][] paths) {
        int[] degrees = new int[paths.length];
        for (int from = 0; from < paths.length; from++) {
            for (int to = 0; to < paths.length; to++) {
                if (paths[from][to] != FALSE) {
                    degrees[from]++;
                    degrees[to]++;
                }
            }
        }
        int least = -1;
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            if (degrees[vertex] > 0 && (least < 0 || degrees[vertex] < degrees[least])) {
                least = vertex;
            }
        }
        return least;
    }

    private static int path(Formula formula, int[][] paths, int from, int to) {
        if (paths[from][to] == FALSE) {
            paths[from][to] = formula.variable();
        }
        return paths[from][to];
    }
}
