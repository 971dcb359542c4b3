package proofplay.solvers.synapse;

import static proofplay.solvers.synapse.Formula.FALSE;
import static proofplay.solvers.synapse.Formula.TRUE;

import java.util.Arrays;
import java.util.stream.IntStream;
import proofplay.rules.synapse.Slot;

/** The geometry of links: straight, within reach, unblocked and uncrossed, whichever way they point. */
final class Lines {
    /** One direction of each axis; the first two are not diagonal. */
    private static final int[][] AXES = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};

    private final Formula formula;
    private final Pieces pieces;
    /** By two cells: the line between them is kept clear for a link. False where no link could run. */
    private final int[][] kept;
    /** By point of a grid of half steps, and axis: a link passes along that axis. */
    private final int[][] passes;
    /** The cells that a link from each cell could reach. */
    private final int[][] sight;

    Lines(Formula formula, Pieces pieces) {
        this.formula = formula;
        this.pieces = pieces;
        kept = Formula.table(pieces.cells, pieces.cells);
        passes = Formula.table(4 * pieces.cells, AXES.length);
        for (int cell = 0; cell < pieces.cells; cell++) {
            for (int axis = 0; axis < AXES.length && !pieces.wall[cell]; axis++) {
                castRay(cell, axis);
            }
        }
        for (int cell = 0; cell < pieces.cells; cell++) {
            Slot slot = pieces.slot(cell);
            int[] standing = Formula.column(pieces.at, cell);
            formula.atMostOne(standing);
            int[] users = Arrays.copyOf(passes[point(2 * slot.x(), 2 * slot.y())], AXES.length + 1);
            users[AXES.length] = formula.any(standing);
            formula.atMostOne(users);
            formula.atMostOne(passes[point(2 * slot.x() + 1, 2 * slot.y() + 1)]);
        }
        sight = new int[pieces.cells][];
        Arrays.setAll(
                sight,
                from -> IntStream.range(0, pieces.cells)
                        .filter(to -> kept[from][to] != FALSE)
                        .toArray());
    }

    /** A literal for a piece standing on a slot, or a link passing over it. */
    int isUsed(Slot slot) {
        return formula.any(
                formula.any(Formula.column(pieces.at, pieces.cell(slot))),
                formula.any(passes[point(2 * slot.x(), 2 * slot.y())]));
    }

    /** Whether two pieces could ever be in line. */
    boolean canJoin(int one, int other) {
        int from = pieces.anchor[one];
        int to = pieces.anchor[other];
        return one != other && (from == Pieces.ROAMS || to == Pieces.ROAMS || kept[from][to] != FALSE);
    }

    /** Requires a clear line for every link, given a literal for each source and target piece. */
    void carry(int[][] links) {
        int[][] joined = Formula.table(pieces.count, pieces.count);
        for (int one = 0; one < pieces.count; one++) {
            for (int other = 0; other < one; other++) {
                formula.require(-links[one][other], -links[other][one]);
                joined[one][other] = formula.any(links[one][other], links[other][one]);
                joined[other][one] = joined[one][other];
            }
        }
        for (int piece = 0; piece < pieces.count; piece++) {
            int anchor = pieces.anchor[piece];
            for (int cell = 0; cell < pieces.cells; cell++) {
                if (pieces.wall[cell]) {
                    continue;
                }
                int reaches = anchor == Pieces.ROAMS ? reaches(piece, cell, joined[piece]) : kept[anchor][cell];
                for (int other = 0; other < pieces.count; other++) {
                    if (joined[piece][other] != FALSE && pieces.at[other][cell] != FALSE) {
                        int there = pieces.anchor[other] == cell ? TRUE : pieces.at[other][cell];
                        formula.require(-joined[piece][other], -there, reaches);
                    }
                }
            }
        }
    }

    /** A literal that gives a roaming piece a clear line to a cell, from wherever it stands. */
    private int reaches(int piece, int cell, int[] joined) {
        int reaches = pieces.resident[cell] >= 0 ? joined[pieces.resident[cell]] : formula.variable();
        int[] places = new int[sight[cell].length];
        for (int i = 0; i < places.length; i++) {
            places[i] = pieces.at[piece][sight[cell][i]];
            formula.require(-reaches, -places[i], kept[cell][sight[cell][i]]);
        }
        formula.requireAny(places, -reaches);
        return reaches;
    }

    /** Two links on one axis can overlap only if one passes through an end of the other, which occupancy forbids. */
    private void castRay(int from, int axis) {
        Slot start = pieces.slot(from);
        int dx = AXES[axis][0];
        int dy = AXES[axis][1];
        boolean diagonal = dx != 0 && dy != 0;
        int shorter = TRUE;
        for (int steps = 1; steps <= pieces.level.reach().orElse(Integer.MAX_VALUE); steps++) {
            Slot end = new Slot(start.x() + steps * dx, start.y() + steps * dy);
            if (!pieces.level.contains(end) || pieces.wall[pieces.cell(end)]) {
                return;
            }
            int line = steps == 1 && !diagonal ? TRUE : formula.variable();
            int to = pieces.cell(end);
            kept[from][to] = line;
            kept[to][from] = line;
            formula.require(-line, shorter);
            if (diagonal) {
                formula.require(-line, passing(point(2 * end.x() - dx, 2 * end.y() - dy), axis));
            }
            if (steps > 1) {
                formula.require(-line, passing(point(2 * (end.x() - dx), 2 * (end.y() - dy)), axis));
            }
            if (pieces.resident[to] >= 0) {
                return;
            }
            shorter = line;
        }
    }

    private int passing(int point, int axis) {
        if (passes[point][axis] == FALSE) {
            passes[point][axis] = formula.variable();
        }
        return passes[point][axis];
    }

    private int point(int halfX, int halfY) {
        return halfY * 2 * pieces.level.width() + halfX;
    }
}
