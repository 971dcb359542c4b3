package proofplay.service.moderation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.rules.Level;
import proofplay.rules.packaged.Grid;
import proofplay.rules.packaged.OutsideGame;

/**
 * What a level is made of, whatever its game: the items of its file's lists that have a place, or the signs of its grid. Two levels are compared wherever they fit best, so
 * shifting, mirroring or turning a copy does not hide it.
 */
record Pieces(List<Piece> all) {
    private static final Set<String> NAMES_AND_PLACES = Set.of("id", "owner", "at");
    private static final int VIEWS = 8;
    private static final int MOST_SIGNS = 2000;

    /** So many of the rarest pieces, and so many others, are tried against every like piece of the other level. */
    private static final int ANCHORS = 12;

    private static final int SHIFTS_TRIED = 3;

    /** Two separate fits match more by chance than one, so they count only if each has so many pieces, and together they give this share. */
    private static final int FEWEST_IN_A_HALF = 5;

    private static final double ALIKE_IN_HALVES = 0.8;

    /** {@code kind} is a hash of all but its name and place. The place is twice its centre, which is whole, and mirrors as the piece does. */
    record Piece(int kind, int x, int y) {
        Piece viewed(int view) {
            int across = (view & 1) == 0 ? x : -x;
            int down = (view & 2) == 0 ? y : -y;
            return (view & 4) == 0 ? new Piece(kind, across, down) : new Piece(kind, down, across);
        }

        Piece shifted(Shift by) {
            return new Piece(kind, x + by.x(), y + by.y());
        }
    }

    private record Shift(int x, int y) {}

    /** The pieces that lie on another level's in one view and place. */
    private record Fit(Pieces ours, int view, Shift shift) {
        Pieces theirs() {
            return new Pieces(ours.all().stream()
                    .map(piece -> piece.viewed(view).shifted(shift))
                    .toList());
        }
    }

    static Pieces of(Level level) {
        Grid grid =
                level.game() instanceof OutsideGame outside ? outside.manifest().grid() : null;
        if (grid != null && level.content().get(grid.key()) instanceof List<?> rows) {
            return ofGrid(
                    level.game().id(),
                    grid.empty(),
                    rows.stream().map(String::valueOf).toList());
        }
        List<Piece> pieces = new ArrayList<>();
        level.content().forEach((key, value) -> {
            if (value instanceof List<?> items) {
                items.forEach(item -> piece(
                                level.game().id() + key, item instanceof Map<?, ?> fields ? fields : Map.of("at", item))
                        .ifPresent(pieces::add));
            }
        });
        return new Pieces(pieces.stream().distinct().toList());
    }

    /** The commonest sign, such as the walls, is left out: any two boards share much of it. */
    private static Pieces ofGrid(String game, char empty, List<String> rows) {
        List<Piece> pieces = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (rows.get(y).charAt(x) != empty) {
                    pieces.add(new Piece((game + rows.get(y).charAt(x)).hashCode(), 2 * x, 2 * y));
                }
            }
        }
        pieces.stream()
                .collect(Collectors.groupingBy(Piece::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(commonest -> pieces.removeIf(piece -> piece.kind() == commonest.getKey()));
        return new Pieces(pieces.stream().limit(MOST_SIGNS).toList());
    }

    static Pieces fromStored(List<Integer> numbers) {
        return new Pieces(IntStream.range(0, numbers.size() / 3)
                .mapToObj(i -> new Piece(numbers.get(3 * i), numbers.get(3 * i + 1), numbers.get(3 * i + 2)))
                .toList());
    }

    int[] toStored() {
        return all.stream()
                .flatMapToInt(piece -> IntStream.of(piece.kind(), piece.x(), piece.y()))
                .toArray();
    }

    int size() {
        return all.size();
    }

    /** The pieces in both over the pieces in either. A copy that was cut in two is laid on the other a half at a time. */
    double similarity(Pieces other) {
        Fit first = fit(other);
        int shared = first.ours().size();
        if (shared >= FEWEST_IN_A_HALF
                && share(Math.min(2 * shared, Math.min(size(), other.size())), other) >= ALIKE_IN_HALVES) {
            int second = without(first.ours())
                    .sharedWith(other.without(first.theirs()))
                    .size();
            if (second >= FEWEST_IN_A_HALF && share(shared + second, other) >= ALIKE_IN_HALVES) {
                return share(shared + second, other);
            }
        }
        return share(shared, other);
    }

    private double share(int shared, Pieces other) {
        return shared == 0 ? 0 : (double) shared / (size() + other.size() - shared);
    }

    Pieces without(Pieces unwanted) {
        Set<Piece> gone = Set.copyOf(unwanted.all);
        return new Pieces(all.stream().filter(piece -> !gone.contains(piece)).toList());
    }

    /** Those of these that lie on a like piece of the other's, in the view and place where most do. */
    Pieces sharedWith(Pieces other) {
        return fit(other).ours();
    }

    private Fit fit(Pieces other) {
        Set<Piece> theirs = new HashSet<>(other.all);
        Map<Integer, List<Piece>> byKind = other.all.stream().collect(Collectors.groupingBy(Piece::kind));
        Function<Piece, List<Piece>> alike = piece -> byKind.getOrDefault(piece.kind(), List.of());
        List<Piece> anchors = anchors(alike);
        Fit best = new Fit(new Pieces(List.of()), 0, new Shift(0, 0));
        for (int each = 0; each < VIEWS; each++) {
            int view = each;
            for (Shift shift : likeliestShifts(
                    anchors.stream().map(piece -> piece.viewed(view)).toList(), alike)) {
                List<Piece> shared = all.stream()
                        .filter(piece -> theirs.contains(piece.viewed(view).shifted(shift)))
                        .toList();
                best = shared.size() > best.ours().size() ? new Fit(new Pieces(shared), view, shift) : best;
            }
        }
        return best;
    }

    private List<Piece> anchors(Function<Piece, List<Piece>> alike) {
        List<Piece> usable =
                all.stream().filter(piece -> !alike.apply(piece).isEmpty()).toList();
        return Stream.concat(
                        usable.stream()
                                .sorted(Comparator.comparingInt(
                                        piece -> alike.apply(piece).size()))
                                .limit(ANCHORS),
                        IntStream.range(0, usable.isEmpty() ? 0 : ANCHORS)
                                .mapToObj(i -> usable.get(i * usable.size() / ANCHORS)))
                .distinct()
                .toList();
    }

    /** Each pair of like pieces votes for the shift that lays one on the other. */
    private static List<Shift> likeliestShifts(List<Piece> anchors, Function<Piece, List<Piece>> alike) {
        Map<Shift, Integer> votes = new LinkedHashMap<>();
        anchors.forEach(anchor -> alike.apply(anchor)
                .forEach(
                        twin -> votes.merge(new Shift(twin.x() - anchor.x(), twin.y() - anchor.y()), 1, Integer::sum)));
        return votes.entrySet().stream()
                .sorted(Map.Entry.<Shift, Integer>comparingByValue().reversed())
                .limit(SHIFTS_TRIED)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Optional<Piece> piece(String list, Map<?, ?> fields) {
        if (!(fields.get("at") instanceof List<?> at
                && at.size() == 2
                && at.get(0) instanceof Integer x
                && at.get(1) instanceof Integer y)) {
            return Optional.empty();
        }
        Map<?, ?> rest = new LinkedHashMap<>(fields);
        rest.keySet().removeAll(NAMES_AND_PLACES);
        return Optional.of(
                new Piece((list + rest).hashCode(), 2 * x + side(fields, "width"), 2 * y + side(fields, "height")));
    }

    private static int side(Map<?, ?> fields, String name) {
        return fields.get(name) instanceof Integer length ? length : 0;
    }
}
