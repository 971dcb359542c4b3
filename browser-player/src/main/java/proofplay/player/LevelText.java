package proofplay.player;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import proofplay.player.site.Json;

/** Writes a level's tree as the YAML that people write: a line for each key, and one for each piece or row. */
final class LevelText {
    private LevelText() {}

    static String of(Map<String, ?> tree) {
        StringBuilder text = new StringBuilder();
        tree.forEach((key, value) -> {
            text.append(key).append(':');
            if (value instanceof List<?> items
                    && !items.isEmpty()
                    && (items.get(0) instanceof Map || (items.get(0) instanceof String && !key.equals("tags")))) {
                items.forEach(item -> text.append("\n  - ").append(flow(item)));
            } else {
                text.append(' ').append(flow(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    private static String flow(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> field.getKey() + ": " + flow(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(LevelText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String word && isPlain(word) ? word : Json.write(value);
    }

    /** Whether YAML reads it back as the same word without quotes. */
    private static boolean isPlain(String word) {
        return !word.isEmpty()
                && Character.isLetter(word.charAt(0))
                && word.chars()
                        .allMatch(each -> each < 128 && (Character.isLetterOrDigit(each) || each == '-' || each == '_'))
                && !List.of("null", "true", "false").contains(word.toLowerCase(Locale.ROOT));
    }
}
