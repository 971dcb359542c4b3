package proofplay.view.actions;

/**
 * Straight lines for a node to follow. Unless told otherwise, they are offsets from where the node starts, are covered
 * at an even speed, and turn the node so that its top faces the way it goes.
 */
public final class Path {
    private final double[] points;
    private final double[] distances;
    private final boolean relative;
    private final boolean turns;
    private final boolean even;

    private Path(double[] points, boolean relative, boolean turns, boolean even) {
        this.points = points;
        this.relative = relative;
        this.turns = turns;
        this.even = even;
        distances = new double[points.length / 2];
        for (int i = 1; i < distances.length; i++) {
            double dx = points[2 * i] - points[2 * i - 2];
            double dy = points[2 * i + 1] - points[2 * i - 1];
            distances[i] = distances[i - 1] + Math.sqrt(dx * dx + dy * dy);
        }
    }

    /** The path through x, y pairs. */
    public static Path through(double... points) {
        if (points.length < 4 || points.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "A path needs two or more x, y pairs, but has " + points.length + " numbers.");
        }
        return new Path(points.clone(), true, true, true);
    }

    /** The points are places in the parent, wherever the node starts. */
    public Path absolute() {
        return new Path(points, false, turns, even);
    }

    /** The node keeps its rotation. */
    public Path withoutTurning() {
        return new Path(points, relative, false, even);
    }

    /** Each line takes the same time, whatever its length. */
    public Path bySegment() {
        return new Path(points, relative, turns, false);
    }

    public double length() {
        return distances[distances.length - 1];
    }

    Path reversed() {
        int last = points.length - 2;
        double[] back = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            int axis = i % 2;
            back[i] = points[last - i + 2 * axis] - (relative ? points[last + axis] : 0);
        }
        return new Path(back, relative, turns, even);
    }

    /** Puts a node that started at the origin given where it is at {@code progress}. */
    void place(Node node, double originX, double originY, double progress) {
        int lines = distances.length - 1;
        int line;
        double along;
        if (even) {
            double distance = progress * length();
            line = 0;
            while (line < lines - 1 && (distances[line + 1] < distance || distances[line + 1] == 0)) {
                line++;
            }
            double span = distances[line + 1] - distances[line];
            along = span == 0 ? 0 : (distance - distances[line]) / span;
        } else {
            line = Math.max(0, Math.min(lines - 1, (int) (progress * lines)));
            along = progress * lines - line;
        }
        double dx = points[2 * line + 2] - points[2 * line];
        double dy = points[2 * line + 3] - points[2 * line + 1];
        node.x = (relative ? originX : 0) + points[2 * line] + dx * along;
        node.y = (relative ? originY : 0) + points[2 * line + 1] + dy * along;
        if (turns && (dx != 0 || dy != 0)) {
            node.rotation = Math.atan2(dy, dx) + Math.PI / 2;
        }
    }
}
