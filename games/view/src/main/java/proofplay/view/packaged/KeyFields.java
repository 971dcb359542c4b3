package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.rules.packaged.Grid;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.Range;
import proofplay.rules.tree.Value;
import proofplay.view.edit.Change;
import proofplay.view.edit.Setting;

/** The editor's fields for a level's keys beside its grid. A key's value in the game's start, or else in the level, says which kind of field it gets. */
final class KeyFields {
    private static final int LONGEST_TEXT = 200;
    private static final int LONGEST_LIST = 1000;
    private static final Range ANY = new Range(-99_999_999, 99_999_999);

    private final PackagedGame game;
    private final Map<String, Object> values;
    private final Supplier<Map<String, Range>> findRanges;
    private final BiFunction<String, Object, Change> set;
    private @Nullable Map<String, Range> ranges;

    /** {@code set} takes an empty text to remove a key. */
    KeyFields(
            PackagedGame game,
            Map<String, Object> values,
            Supplier<Map<String, Range>> findRanges,
            BiFunction<String, Object, Change> set) {
        this.game = game;
        this.values = values;
        this.findRanges = findRanges;
        this.set = set;
    }

    /** Files are parsed into texts. Those that spell a number or a flag become one, so that the level's text shows them without quotes. */
    static Object typed(Object tree) {
        if (tree instanceof List<?> list) {
            return list.stream().map(item -> item == null ? null : typed(item)).collect(Collectors.toList());
        }
        if (tree instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> changed = new LinkedHashMap<>();
            map.forEach((key, item) -> changed.put(key, item == null ? null : typed(item)));
            return changed;
        }
        if (tree.equals("true") || tree.equals("false")) {
            return tree.equals("true");
        }
        Value value = Value.root(tree);
        int number = value.isNumber() ? value.integer(-Integer.MAX_VALUE, Integer.MAX_VALUE) : 0;
        return String.valueOf(number).equals(tree) ? number : tree;
    }

    List<Setting> all() {
        Grid grid = game.manifest().grid();
        List<Setting> fields = new ArrayList<>();
        for (String key : game.manifest().levelKeys()) {
            Object sample = game.manifest().start().getOrDefault(key, values.get(key));
            if (sample != null && (grid == null || !grid.key().equals(key))) {
                field(key, typed(sample)).ifPresent(fields::add);
            }
        }
        return fields;
    }

    /** Empty for what only the level's text can hold. */
    private Optional<Setting> field(String key, Object sample) {
        String name = key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
        Object value = values.getOrDefault(key, "");
        if (sample instanceof List<?> items) {
            List<?> present = value instanceof List<?> list ? list : List.of();
            return (items.isEmpty() && present.isEmpty()) || !areWords(items) || !areWords(present)
                    ? Optional.empty()
                    : Optional.of(list(name, key, present));
        }
        if (!isPlain(sample) || !isPlain(value)) {
            return Optional.empty();
        }
        if (sample instanceof Boolean) {
            return Optional.of(Setting.choice(
                    name,
                    List.of(false, true),
                    Value.root(value).flag(),
                    on -> on ? tr("On") : tr("Off"),
                    on -> set.apply(key, on)));
        }
        if (sample instanceof Integer && value instanceof Integer number) {
            Range range = range(key);
            return Optional.of(
                    Setting.number(name, number, range.least(), range.most(), 1, changed -> set.apply(key, changed)));
        }
        return Optional.of(Setting.text(name, value.toString(), LONGEST_TEXT, text -> set.apply(key, typed(text))));
    }

    private Setting list(String name, String key, List<?> items) {
        return Setting.text(
                name,
                items.stream().map(Objects::toString).collect(Collectors.joining(", ")),
                LONGEST_LIST,
                text -> set.apply(
                        key,
                        typed(Arrays.stream(text.split(",", -1))
                                .map(String::strip)
                                .filter(item -> !item.isEmpty())
                                .toList())));
    }

    private Range range(String key) {
        if (ranges == null) {
            ranges = findRanges.get();
        }
        return ranges.getOrDefault(key, ANY);
    }

    /** Whether commas can part them, with nothing lost. */
    private static boolean areWords(List<?> items) {
        return items.stream()
                .allMatch(item -> item != null
                        && isPlain(item)
                        && !item.toString().contains(",")
                        && !item.toString().isEmpty()
                        && item.toString().strip().equals(item.toString()));
    }

    private static boolean isPlain(Object tree) {
        return !(tree instanceof List<?> || tree instanceof Map<?, ?>);
    }
}
