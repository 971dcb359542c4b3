package proofplay.web.editor.work;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;

/** Writes a level's tree as the YAML that people write: a line for each key, and one for each piece. */
public final class LevelText {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null|true|false)$)[A-Za-z][A-Za-z0-9_-]*");

    private LevelText() {}

    public static String of(Map<String, ?> tree) {
        StringBuilder text = new StringBuilder();
        tree.forEach((key, value) -> {
            text.append(flow(key)).append(':');
            if (value instanceof List<?> items && !items.isEmpty() && items.getFirst() instanceof Map) {
                items.forEach(item -> text.append("\n  - ").append(flow(item)));
            } else {
                text.append(' ').append(flow(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    private static String flow(@Nullable Object value) {
        return switch (value) {
            case null -> "null";
            case Map<?, ?> fields ->
                fields.entrySet().stream()
                        .map(field -> flow(field.getKey()) + ": " + flow(field.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
            case List<?> items -> items.stream().map(LevelText::flow).collect(Collectors.joining(", ", "[", "]"));
            case String word when PLAIN.matcher(word).matches() -> word;
            default -> Json.write(value);
        };
    }
}
