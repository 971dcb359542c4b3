package proofplay.rules.synapse;

import java.util.List;

/** A place on the grid: x grows to the right and y downward, both from 0. */
public record Slot(int x, int y) {
    /** The length of a link from here to there. */
    public int stepsTo(Slot other) {
        return Math.max(Math.abs(other.x - x), Math.abs(other.y - y));
    }

    /** Whether another slot is in this one's row, column or diagonals. */
    public boolean linesUpWith(Slot other) {
        int across = Math.abs(other.x - x);
        int down = Math.abs(other.y - y);
        return !equals(other) && (across == 0 || down == 0 || across == down);
    }

    public List<Integer> toTree() {
        return List.of(x, y);
    }

    @Override
    public String toString() {
        return "[" + x + ", " + y + "]";
    }
}
