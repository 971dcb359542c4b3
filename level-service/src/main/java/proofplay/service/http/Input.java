package proofplay.service.http;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/** Holds what a request gives to its limits. */
public final class Input {
    private Input() {}

    /** A text with no space around it; empty if it is absent. */
    public static String text(String name, @Nullable String given, int longest) {
        String text = Objects.toString(given, "").strip();
        if (text.codePointCount(0, text.length()) > longest
                || text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "The " + name + " must be text of at most " + longest + " characters.");
        }
        return text;
    }

    public static String required(String name, @Nullable String given, int longest) {
        String text = text(name, given, longest);
        if (text.isEmpty()) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The " + name + " is missing.");
        }
        return text;
    }

    public static <T> T present(String name, @Nullable T given) {
        if (given == null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The " + name + " is missing.");
        }
        return given;
    }

    /** The constant that a parameter names, or null if it is blank. */
    public static <E extends Enum<E> & Word> @Nullable E word(String name, Class<E> type, @Nullable String given) {
        if (given == null || given.isBlank()) {
            return null;
        }
        return Word.find(type, given)
                .orElseThrow(() -> new Refusal(BAD_REQUEST, "The " + name + " must be one of " + words(type) + "."));
    }

    /** The number in an id, or 0, which nothing has. */
    public static long id(String given) {
        return given.matches("\\d{1,18}") ? Long.parseLong(given) : 0;
    }

    static String words(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(each -> ((Word) each).word())
                .collect(Collectors.joining(", "));
    }
}
