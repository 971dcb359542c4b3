package proofplay.api;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Level ids: eight characters that can be read aloud. Having no vowels, they spell no words. */
public final class LevelIds {
    private static final String ALPHABET = "23456789bcdfghjkmnpqrstvwxz";
    private static final int LENGTH = 8;
    private static final SecureRandom RANDOM = new SecureRandom();

    private LevelIds() {}

    public static String next(RandomGenerator random) {
        StringBuilder id = new StringBuilder();
        while (id.length() < LENGTH) {
            id.append(ALPHABET.charAt(random.nextInt(ALPHABET.length())));
        }
        return id.toString();
    }

    /** An id that cannot be guessed and is not taken. */
    public static String free(Predicate<String> taken) {
        return Stream.generate(() -> next(RANDOM))
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    /** The id that someone typed, ignoring case, spaces and dashes; empty if the text cannot be one. */
    public static Optional<String> parse(String typed) {
        String id = typed.replaceAll("[\\h\\p{Pd}]", "").toLowerCase(Locale.ROOT);
        boolean valid = id.length() == LENGTH && id.chars().allMatch(letter -> ALPHABET.indexOf(letter) >= 0);
        return valid ? Optional.of(id) : Optional.empty();
    }
}
