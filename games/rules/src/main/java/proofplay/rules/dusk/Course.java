package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Everything that a runner meets, each list in the order of x.
 *
 * @param finish the x of the finish line, in pixels
 */
public record Course(Timeline timeline, int finish, List<Piece> platforms, List<Piece> hazards, List<Pickup> pickups) {
    /** Pieces lie from y = 0 down to this. */
    public static final int HEIGHT = 480;

    public static final int MIN_FINISH = 200;
    public static final int MAX_FINISH = 200_000;

    /** The limit for each of the three lists. */
    public static final int MAX_PIECES = 4000;

    /** The most platforms, or hazards, above one another. It bounds the work of a tick. */
    public static final int MAX_STACK = 16;

    /** The most pick-ups within {@link #CROWD_WIDTH} pixels. */
    public static final int MAX_CROWD = Track.MAX_NEAR_PICKUPS;

    public static final int CROWD_WIDTH = 2 * Body.REACH_X / Dusk.UNIT;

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

    /** The first of a course's platforms, or hazards, that is one too many for its stack. */
    public static Optional<Piece> overStacked(List<Piece> pieces) {
        PriorityQueue<Integer> rights = new PriorityQueue<>();
        for (Piece piece : pieces) {
            while (!rights.isEmpty() && rights.element() + 2 * Body.HALF_WIDTH / Dusk.UNIT <= piece.x()) {
                rights.remove();
            }
            rights.add(piece.right());
            if (rights.size() > MAX_STACK) {
                return Optional.of(piece);
            }
        }
        return Optional.empty();
    }

    /** The pick-up with which the first crowd of too many begins. */
    public Optional<Pickup> crowdedPickup() {
        for (int i = MAX_CROWD; i < pickups.size(); i++) {
            if (pickups.get(i).x() - pickups.get(i - MAX_CROWD).x() <= CROWD_WIDTH) {
                return Optional.of(pickups.get(i - MAX_CROWD));
            }
        }
        return Optional.empty();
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

    /** An edit leaves most lists in order, and a browser's sort would not notice. */
    private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
        List<T> sorted = new ArrayList<>(items);
        for (int i = 1; i < sorted.size(); i++) {
            if (order.compare(sorted.get(i - 1), sorted.get(i)) > 0) {
                sorted.sort(order);
                break;
            }
        }
        return List.copyOf(sorted);
    }
}
