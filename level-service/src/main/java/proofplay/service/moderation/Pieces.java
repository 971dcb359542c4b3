package proofplay.service.moderation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.api.Json;
import proofplay.rules.Level;

/** Hashes of what a level is made of, whatever its game. A piece is an item of a list in the level's file, or a setting, with names left out. */
final class Pieces {
    private static final int BANDS = 16;

    private Pieces() {}

    static int[] of(Level level) {
        return level.content().entrySet().stream()
                .flatMap(entry -> (entry.getValue() instanceof List<?> items
                                ? items.stream()
                                : Stream.of(entry.getValue()))
                        .filter(item -> !(item instanceof List<?> names
                                && names.stream().allMatch(String.class::isInstance)))
                        .map(item -> level.game().id() + entry.getKey() + Json.write(nameless(item))))
                .mapToInt(String::hashCode)
                .distinct()
                .toArray();
    }

    /** MinHash: two levels agree on a band with a chance of their similarity squared. */
    static int[] sketch(int[] pieces) {
        return IntStream.range(0, BANDS)
                .map(band -> 31 * least(pieces, 2 * band) + least(pieces, 2 * band + 1))
                .toArray();
    }

    private static Object nameless(Object item) {
        if (item instanceof Map<?, ?> fields) {
            Map<?, ?> rest = new LinkedHashMap<>(fields);
            rest.remove("id");
            return rest;
        }
        return item;
    }

    private static int least(int[] pieces, int seed) {
        return IntStream.of(pieces)
                .map(piece -> new SplittableRandom(((long) seed << 32) ^ piece).nextInt())
                .min()
                .orElse(0);
    }
}
