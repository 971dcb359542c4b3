package proofplay.view.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a level's tree as the YAML that people write: a line for each key, and one for each piece or row. */
final class LevelYaml {
    private final StringBuilder text = new StringBuilder();

    private LevelYaml() {}

    /** A comment whose item is gone stands above its key, and one whose key is gone at the end. */
    static String of(Map<String, ?> tree, Comments comments) {
        LevelYaml yaml = new LevelYaml();
        tree.forEach((key, value) -> yaml.entry(
                key,
                value,
                comments.all().stream()
                        .filter(comment -> comment.key().equals(key))
                        .toList()));
        comments.all().stream()
                .filter(comment -> !tree.containsKey(comment.key()))
                .forEach(comment -> yaml.text.append(comment.text()).append('\n'));
        return yaml.text.toString();
    }

    private void entry(String key, Object value, List<Comments.Comment> comments) {
        if (!(value instanceof List<?> items
                && !items.isEmpty()
                && (items.get(0) instanceof Map || (items.get(0) instanceof String && !key.equals("tags"))))) {
            line("", key + ": " + flow(value), comments);
            return;
        }
        Map<Integer, List<Comments.Comment>> byPlace = new HashMap<>();
        for (Comments.Comment comment : comments) {
            Comments.Item item = comment.item();
            byPlace.computeIfAbsent(item == null ? -1 : item.placeIn(items), place -> new ArrayList<>())
                    .add(comment);
        }
        line("", key + ":", byPlace.getOrDefault(-1, List.of()));
        for (int i = 0; i < items.size(); i++) {
            line("  ", "- " + flow(items.get(i)), byPlace.getOrDefault(i, List.of()));
        }
    }

    private void line(String indent, String code, List<Comments.Comment> comments) {
        boolean trailed =
                !comments.isEmpty() && comments.get(comments.size() - 1).trailing();
        comments.subList(0, comments.size() - (trailed ? 1 : 0))
                .forEach(comment -> text.append(indent).append(comment.text()).append('\n'));
        text.append(indent).append(code);
        if (trailed) {
            text.append(' ').append(comments.get(comments.size() - 1).text());
        }
        text.append('\n');
    }

    private static String flow(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> flow(field.getKey()) + ": " + flow(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(LevelYaml::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String word && !isPlain(word) ? quoted(word) : String.valueOf(value);
    }

    /** Whether YAML reads it back as the same word without quotes. */
    private static boolean isPlain(String word) {
        return !word.isEmpty()
                && Character.isLetter(word.charAt(0))
                && word.chars()
                        .allMatch(each -> each < 128 && (Character.isLetterOrDigit(each) || each == '-' || each == '_'))
                && !List.of("null", "true", "false").contains(word.toLowerCase(Locale.ROOT));
    }

    private static String quoted(String word) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < word.length(); i++) {
            char each = word.charAt(i);
            if (each == '"' || each == '\\') {
                quoted.append('\\').append(each);
            } else if (each == '\n') {
                quoted.append("\\n");
            } else if (Character.isISOControl(each) || each == 0x2028 || each == 0x2029 || each >= 0xfffe) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 + each).substring(1));
            } else {
                quoted.append(each);
            }
        }
        return quoted.append('"').toString();
    }
}
