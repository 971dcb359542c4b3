package proofplay.rules.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One place in a tree, present or not.
 *
 * <p>A reading method that meets something wrong records a flaw and returns a stand-in, so that one pass finds every
 * mistake in a file. Call {@link #stopOnFlaws()} before reasoning about what was read.
 */
public final class Value {
    /** Reading stops once this many flaws are known. */
    public static final int MAX_FLAWS = 50;

    private static final int MAX_DIGITS = 18;

    private final @Nullable Object raw;
    private final String path;
    private final List<Flaw> flaws;

    private Value(@Nullable Object raw, String path, List<Flaw> flaws) {
        this.raw = raw;
        this.path = path;
        this.flaws = flaws;
    }

    public static Value root(@Nullable Object tree) {
        return new Value(tree, "", new ArrayList<>());
    }

    /** The path of the value under {@code key} in the map at {@code path}. */
    public static String pathOf(String path, String key) {
        return path.isEmpty() ? Wording.shorten(key) : path + "." + Wording.shorten(key);
    }

    /** The path of an item of the list at {@code path}. */
    public static String pathOf(String path, int index) {
        return path + "[" + index + "]";
    }

    /** False for an absent key, and for one left empty or null. */
    public boolean isPresent() {
        return raw != null;
    }

    /** Whether a list stands here, for a key that takes more than one shape. */
    public boolean isList() {
        return raw instanceof List<?>;
    }

    /** Whether a whole number stands here, bare or in quotes. */
    public boolean isNumber() {
        return wholeNumber(scalar()) != null;
    }

    public String path() {
        return path;
    }

    /** What stands here, as it was parsed. */
    public @Nullable Object tree() {
        return raw;
    }

    /** What stands under those of these keys that are present. */
    public Map<String, Object> trees(List<String> keys) {
        Map<String, Object> trees = new LinkedHashMap<>();
        for (String key : keys) {
            Object tree = get(key).raw;
            if (tree != null) {
                trees.put(key, tree);
            }
        }
        return trees;
    }

    public void report(String message) {
        reportAt(path, message);
    }

    /** Reports a flaw of another place in the same tree. */
    public void reportAt(String place, String message) {
        flaws.add(new Flaw(place, message));
        if (flaws.size() >= MAX_FLAWS) {
            stopOnFlaws();
        }
    }

    /** How many flaws the whole tree has so far; a reader compares it to skip checks that would only echo one. */
    public int flawCount() {
        return flaws.size();
    }

    /** Throws {@link InvalidTreeException} if a flaw was reported anywhere in the tree. */
    public void stopOnFlaws() {
        if (!flaws.isEmpty()) {
            throw new InvalidTreeException(flaws);
        }
    }

    /** The value under a key, whatever its letter case. */
    public Value get(String key) {
        if (raw instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String written = String.valueOf(entry.getKey());
                if (written.strip().equalsIgnoreCase(key)) {
                    return new Value(entry.getValue(), pathOf(path, written), flaws);
                }
            }
            return new Value(null, pathOf(path, key), flaws);
        }
        // This value's own flaw says it all: what is missing beneath it is not reported as well.
        return silent();
    }

    public void expectMap() {
        if (!(raw instanceof Map<?, ?>)) {
            expected("keys with values");
        }
    }

    /** Requires a map with no key but these, and none of them twice. */
    public void allowOnly(List<String> keys) {
        expectMap();
        if (raw instanceof Map<?, ?> map) {
            Set<String> seen = new HashSet<>();
            for (Object written : map.keySet()) {
                String key = String.valueOf(written).strip().toLowerCase(Locale.ROOT);
                Value place = new Value(null, pathOf(path, String.valueOf(written)), flaws);
                if (keys.stream().noneMatch(key::equalsIgnoreCase)) {
                    place.report("Unknown key " + Wording.describe(written) + ". " + Wording.suggest(key, keys));
                } else if (!seen.add(key)) {
                    place.report("The key \"" + key + "\" is repeated; letter case does not tell keys apart.");
                }
            }
        }
    }

    /** A map whose keys are the author's own words, each one line of at most {@code longestKey}. Absent is empty. */
    public Map<String, Value> entries(int most, int longestKey) {
        Map<String, Value> entries = new LinkedHashMap<>();
        if (raw instanceof Map<?, ?> map && fits(map.size(), most)) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String place = pathOf(path, String.valueOf(entry.getKey()));
                String key = new Value(entry.getKey(), place, flaws).line(longestKey);
                Value value = new Value(entry.getValue(), place, flaws);
                if (entries.put(key, value) != null) {
                    value.report("The key " + Wording.describe(key) + " is repeated.");
                }
            }
        } else if (raw != null && !raw.equals(List.of())) {
            expectMap();
        }
        return entries;
    }

    /** The items of a list. Absent is empty. */
    public List<Value> list(int most) {
        if (raw instanceof List<?> list) {
            return fits(list.size(), most) ? items(list) : List.of();
        }
        if (raw != null) {
            expected("a list");
        }
        return List.of();
    }

    /** The items of a list, or the lines of a text. Absent is empty. */
    public List<Value> rows(int most) {
        if (!(raw instanceof String text)) {
            return list(most);
        }
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            lines.add(text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end));
            start = end + 1;
        }
        return fits(lines.size(), most) ? items(lines) : List.of();
    }

    /** A list of exactly {@code size} items, which messages show as {@code shape}, such as {@code [x, y]}. */
    public List<Value> tuple(int size, String shape) {
        if (raw instanceof List<?> list && list.size() == size) {
            return items(list);
        }
        expected(shape);
        List<Value> standIns = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            standIns.add(silent());
        }
        return standIns;
    }

    /** A whole number, written bare or in quotes. */
    public int integer(int least, int most) {
        Long number = wholeNumber(scalar());
        if (number != null && number >= least && number <= most) {
            return number.intValue();
        }
        if (most == Integer.MAX_VALUE) {
            expected("a whole number of " + least + " or more");
        } else {
            expected("a whole number from " + least + " to " + most);
        }
        return least;
    }

    public int integer(int least, int most, int absent) {
        return isPresent() ? integer(least, most) : absent;
    }

    /** True or false, also written yes or no, on or off, 1 or 0. Absent is false. */
    public boolean flag() {
        String word = scalar().toLowerCase(Locale.ROOT);
        if (List.of("true", "yes", "on", "1").contains(word)) {
            return true;
        }
        if (isPresent() && !List.of("false", "no", "off", "0").contains(word)) {
            expected("true or false");
        }
        return false;
    }

    /** One of a fixed set of things, named by its word in any letter case. */
    public <T> T choice(List<T> choices, Function<T, String> wordOf) {
        List<String> words = new ArrayList<>();
        for (T choice : choices) {
            if (wordOf.apply(choice).equalsIgnoreCase(scalar())) {
                return choice;
            }
            words.add(wordOf.apply(choice));
        }
        if (scalar().isEmpty()) {
            expected("one of " + String.join(", ", words));
        } else {
            report("Unknown word " + Wording.describe(raw) + ". " + Wording.suggest(scalar(), words));
        }
        return choices.get(0);
    }

    /** One line of text that is not empty, with its ends trimmed. */
    public String line(int longest) {
        if (scalar().isEmpty()) {
            expected("some text");
        }
        return checked(scalar(), longest, "");
    }

    /** One line of text with all its spaces, which may be empty. */
    public String verbatim(int longest) {
        if (raw == null || raw instanceof List<?> || raw instanceof Map<?, ?>) {
            expected("some text");
            return "";
        }
        return checked(raw.toString(), longest, "");
    }

    /** Text that may run over several lines. Absent is empty. */
    public String paragraphs(int longest) {
        if (raw instanceof List<?> || raw instanceof Map<?, ?>) {
            expected("some text");
        }
        return checked(scalar().replace("\r\n", "\n"), longest, "\n\t");
    }

    private String checked(String text, int longest, String allowedControls) {
        int length = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            length++;
            if (Wording.isUnprintable(character) && allowedControls.indexOf(character) < 0) {
                report(
                        character == '\n'
                                ? "This text must stand on one line."
                                : "Character " + length + " of this text is not printable. Remove it.");
                return "";
            }
        }
        if (length > longest) {
            report("This text has " + length + " characters; the limit is " + longest + ".");
        }
        return text;
    }

    private String scalar() {
        return raw == null || raw instanceof List<?> || raw instanceof Map<?, ?>
                ? ""
                : raw.toString().strip();
    }

    /** Reads {@code 5}, {@code +05} and {@code 5.0} alike, without floating point. */
    private static @Nullable Long wholeNumber(String text) {
        int end = text.indexOf('.') < 0 ? text.length() : text.indexOf('.');
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (end <= start || end - start > MAX_DIGITS) {
            return null;
        }
        for (int at = start; at < text.length(); at++) {
            char digit = text.charAt(at);
            if (at < end ? (digit < '0' || digit > '9') : (at > end && digit != '0')) {
                return null;
            }
        }
        long size = Long.parseLong(text.substring(start, end));
        return text.startsWith("-") ? -size : size;
    }

    private boolean fits(int size, int most) {
        if (size > most) {
            report("There are " + size + " entries here; the limit is " + most + ".");
        }
        return size <= most;
    }

    private List<Value> items(List<?> list) {
        List<Value> items = new ArrayList<>(list.size());
        for (Object item : list) {
            items.add(new Value(item, pathOf(path, items.size()), flaws));
        }
        return items;
    }

    private Value silent() {
        return new Value(null, path, new ArrayList<>());
    }

    private void expected(String what) {
        report(
                raw == null
                        ? "This is missing; expected " + what + "."
                        : "Expected " + what + ", but found " + Wording.describe(raw) + ".");
    }
}
