package proofplay.api.wire;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An enum that routes and tables spell in lower case, with dashes. */
public interface Word {
    String name();

    @JsonValue
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code needs-players} reads "Needs players". */
    static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1).replace('-', ' ');
    }

    /** The constant that a word names, in any letter case. */
    static <E extends Enum<E> & Word> Optional<E> find(Class<E> type, String word) {
        return Stream.of(type.getEnumConstants())
                .filter(each -> each.word().equalsIgnoreCase(word.strip()))
                .findFirst();
    }
}
