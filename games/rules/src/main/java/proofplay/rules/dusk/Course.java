package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Everything that a runner meets, each list in the order of x.
 *
 * @param finish the x of the finish line, in pixels
 */
public record Course(Timeline timeline, int finish, List<Piece> platforms, List<Piece> hazards, List<Pickup> pickups) {
    /** Pieces lie from y = 0 down to this. */
    public static final int HEIGHT = 480;

    public Course {
        platforms = sorted(platforms, Piece.ORDER);
        hazards = sorted(hazards, Piece.ORDER);
        pickups = sorted(pickups, Pickup.ORDER);
    }

    /** The y of the highest platform that holds at x = 0 as the course begins, or -1 if there is none. */
    public int startY() {
        for (Piece platform : platforms) {
            if (platform.x() == 0 && platform.kind().isSolidIn(timeline.phase(0))) {
                return platform.y();
            }
        }
        return -1;
    }

    /** A text that is equal for courses that differ only in height, or in how their platforms are cut up. */
    String shape() {
        List<Piece> rows = new ArrayList<>(platforms);
        rows.sort(Comparator.comparingInt(Piece::y).thenComparing(Piece::kind).thenComparingInt(Piece::x));
        StringBuilder text = new StringBuilder().append(finish);
        int base = startY();
        for (int i = 0; i < rows.size(); ) {
            Piece first = rows.get(i);
            int right = first.right();
            for (; i < rows.size() && continues(first, right, rows.get(i)); i++) {
                right = Math.max(right, rows.get(i).right());
            }
            text.append(" p" + first.x() + "," + (first.y() - base) + "," + Math.min(right, finish))
                    .append(first.kind().word());
        }
        for (Piece hazard : hazards) {
            text.append(" h" + hazard.x() + "," + (hazard.y() - base) + "," + hazard.width() + "," + hazard.height())
                    .append(hazard.kind().word());
        }
        for (Pickup pickup : pickups) {
            text.append(" c" + pickup.x() + "," + (pickup.y() - base))
                    .append(pickup.prize().word());
        }
        return text.toString();
    }

    private static boolean continues(Piece first, int right, Piece next) {
        return next.y() == first.y() && next.kind() == first.kind() && next.x() <= right;
    }

    private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
        List<T> sorted = new ArrayList<>(items);
        sorted.sort(order);
        return List.copyOf(sorted);
    }
}
