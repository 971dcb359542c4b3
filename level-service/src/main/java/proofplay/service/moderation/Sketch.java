package proofplay.service.moderation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A few numbers by which an index finds the levels that are worth comparing. It is a MinHash of how each piece stands to its nearest neighbours,
 * which no shift, mirroring or turn changes. Two levels agree on a band with a chance of the share of those relations that they have in common, cubed.
 */
final class Sketch {
    private static final int BANDS = 32;
    private static final int HASHES_IN_BAND = 3;
    private static final int NEIGHBOURS = 4;

    private Sketch() {}

    /** Empty for fewer than two pieces. */
    static int[] of(Pieces pieces) {
        long[] relations = relations(pieces.all().stream()
                .sorted(Comparator.comparingInt(Pieces.Piece::x))
                .toList());
        return IntStream.range(0, relations.length == 0 ? 0 : BANDS)
                .map(band -> band(relations, band))
                .toArray();
    }

    private static int band(long[] relations, int band) {
        long combined = band;
        for (int seed = band * HASHES_IN_BAND; seed < (band + 1) * HASHES_IN_BAND; seed++) {
            long salt = mix(seed + 1L);
            long least = Long.MAX_VALUE;
            for (long relation : relations) {
                least = Math.min(least, mix(relation ^ salt));
            }
            combined = mix(combined + least);
        }
        return Long.hashCode(combined);
    }

    /** A relation that occurs again is numbered, so that how often it does counts too. */
    private static long[] relations(List<Pieces.Piece> fromLeft) {
        Map<Long, Integer> seen = new HashMap<>();
        LongStream.Builder relations = LongStream.builder();
        for (int i = 0; i < fromLeft.size(); i++) {
            Pieces.Piece piece = fromLeft.get(i);
            for (Pieces.Piece neighbour : neighbours(fromLeft, i)) {
                long across = Math.abs(neighbour.x() - piece.x());
                long down = Math.abs(neighbour.y() - piece.y());
                long relation = mix(mix(mix(mix(piece.kind()) + neighbour.kind()) + Math.min(across, down))
                        + Math.max(across, down));
                relations.add(mix(relation + seen.merge(relation, 1, Integer::sum)));
            }
        }
        return relations.build().toArray();
    }

    /** All that tie with the last of the nearest count, since a choice among them would depend on the view. */
    private static List<Pieces.Piece> neighbours(List<Pieces.Piece> fromLeft, int index) {
        Pieces.Piece centre = fromLeft.get(index);
        PriorityQueue<Long> nearest = new PriorityQueue<>(Comparator.reverseOrder());
        List<Pieces.Piece> met = new ArrayList<>();
        for (int step : new int[] {-1, 1}) {
            for (int i = index + step; i >= 0 && i < fromLeft.size(); i += step) {
                long across = (long) fromLeft.get(i).x() - centre.x();
                if (nearest.size() == NEIGHBOURS && across * across > nearest.element()) {
                    break;
                }
                met.add(fromLeft.get(i));
                nearest.add(squaredDistance(centre, fromLeft.get(i)));
                if (nearest.size() > NEIGHBOURS) {
                    nearest.remove();
                }
            }
        }
        return met.stream()
                .filter(piece -> squaredDistance(centre, piece) <= nearest.element())
                .toList();
    }

    private static long squaredDistance(Pieces.Piece one, Pieces.Piece other) {
        long across = (long) one.x() - other.x();
        long down = (long) one.y() - other.y();
        return across * across + down * down;
    }

    /** Stored sketches depend on this. */
    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
