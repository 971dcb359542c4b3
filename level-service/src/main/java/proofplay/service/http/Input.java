package proofplay.service.http;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.text.MemberText;
import proofplay.api.wire.Word;

/** Holds what a request gives to its limits. */
public final class Input {
    private Input() {}

    /** A text as {@link MemberText} would have it stored; empty if it is absent, or nothing of it can be seen. */
    public static String text(String name, @Nullable String given, int longest) {
        if (given == null || given.isEmpty()) {
            return "";
        }
        String text = MemberText.tidy(given);
        MemberText.fault(text, longest).ifPresent(fault -> {
            // Not a template, since it would match every other sentence too.
            String detail = "The " + name + " " + fault + ".";
            throw new Refusal(UNPROCESSABLE_CONTENT, detail);
        });
        return text;
    }

    public static String required(String name, @Nullable String given, int longest) {
        String text = text(name, given, longest);
        if (text.isEmpty()) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    given == null || given.isBlank()
                            ? mark("The {0} is missing.", name)
                            : mark("The {0} has no character that can be seen.", name));
        }
        return text;
    }

    /** The same for a text that stands on one line. */
    public static String requiredLine(String name, @Nullable String given, int longest) {
        return MemberText.tidyLine(required(name, given, longest));
    }

    public static <T> T present(String name, @Nullable T given) {
        if (given == null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The {0} is missing.", name);
        }
        return given;
    }

    /** The constant that a parameter names, or null if it is blank. */
    public static <E extends Enum<E> & Word> @Nullable E word(String name, Class<E> type, @Nullable String given) {
        if (given == null || given.isBlank()) {
            return null;
        }
        return Word.find(type, given)
                .orElseThrow(() -> new Refusal(BAD_REQUEST, "The {0} must be one of {1}.", name, words(type)));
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
