package proofplay.view.edit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import proofplay.rules.tree.Value;

/**
 * One row of the editor's side panel. Its words are translated.
 *
 * @param step takes -1 or 1; null if the value can only be typed
 * @param typing null if it can only be stepped
 */
public record Setting(
        String name,
        String shown,
        @Nullable IntFunction<Change> step,
        @Nullable Typing typing) {
    /** {@code text} is what the field starts with. */
    public record Typing(String text, int longest, Function<String, Change> typed) {}

    private static final int LONGEST_NUMBER = 10;

    public static Setting number(String name, int value, int least, int most, int stride, IntFunction<Change> set) {
        String text = String.valueOf(value);
        return new Setting(
                name,
                text,
                by -> set.apply((int) Math.max(least, Math.min(most, value + (long) by * stride))),
                new Typing(text, LONGEST_NUMBER, typed -> {
                    try {
                        int number = Integer.parseInt(typed.strip());
                        return number >= least && number <= most ? set.apply(number) : outside(name, least, most);
                    } catch (NumberFormatException e) {
                        return outside(name, least, most);
                    }
                }));
    }

    /** Its values go round. */
    public static <T> Setting choice(
            String name, List<T> values, T value, Function<T, String> words, Function<T, Change> set) {
        return new Setting(
                name,
                words.apply(value),
                by -> set.apply(values.get(Math.floorMod(values.indexOf(value) + by, values.size()))),
                null);
    }

    /** One line, which is handed over trimmed. */
    public static Setting text(String name, String value, int longest, Function<String, Change> set) {
        return new Setting(name, value, null, new Typing(value, longest, typed -> {
            Value line = Value.root(typed);
            String text = typed.isBlank() ? "" : line.line(longest);
            return line.flawCount() > 0
                    ? new Change.Refused(tr("{0} takes one line of up to {1} characters.", name, longest))
                    : set.apply(text);
        }));
    }

    /** The same, with other words for its value. */
    public Setting showing(String words) {
        return new Setting(name, words, step, typing);
    }

    private static Change outside(String name, int least, int most) {
        return new Change.Refused(tr("{0} takes a whole number from {1} to {2}.", name, least, most));
    }
}
