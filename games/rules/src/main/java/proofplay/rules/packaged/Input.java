package proofplay.rules.packaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import proofplay.rules.tree.Value;

/**
 * One thing that a player can do. The module knows it by its place in the manifest's list.
 *
 * @param letter stands for it in solutions
 * @param aimed whether it is done at a cell
 * @param keys as a browser names them, such as {@code ArrowLeft}
 * @param buttons of a gamepad, such as {@code left-stick-up}
 * @param swipe {@code left}, {@code up}, {@code right}, {@code down}, or empty
 */
public record Input(char letter, String name, boolean aimed, List<String> keys, List<String> buttons, String swipe) {
    private static final int MOST_CONTROLS = 4;

    static List<Input> readAll(Value list, boolean realTime) {
        List<Input> inputs = new ArrayList<>();
        for (Value item : Manifest.some(list, 26)) {
            item.allowOnly(List.of("letter", "name", "aimed", "keys", "buttons", "swipe"));
            char letter = (item.get("letter").line(1).toLowerCase(Locale.ROOT) + "?").charAt(0);
            if (item.get("letter").isPresent() && (letter < 'a' || letter > 'z' || indexOf(inputs, letter) >= 0)) {
                item.get("letter").report("Each input needs a letter of its own, from a to z.");
            }
            boolean aimed = item.get("aimed").flag();
            if (aimed && realTime) {
                item.get("aimed").report("Only a turn-based game has aimed inputs.");
            }
            inputs.add(new Input(
                    letter,
                    item.get("name").line(24),
                    aimed,
                    words(item.get("keys")),
                    words(item.get("buttons")),
                    item.get("swipe").isPresent()
                            ? item.get("swipe").choice(List.of("left", "up", "right", "down"), way -> way)
                            : ""));
        }
        return List.copyOf(inputs);
    }

    /** The place of the input that a letter of either case stands for, or -1. */
    static int indexOf(List<Input> inputs, char letter) {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).letter == letter || inputs.get(i).letter == letter + ('a' - 'A')) {
                return i;
            }
        }
        return -1;
    }

    static String letters(List<Input> inputs) {
        return inputs.stream().map(input -> String.valueOf(input.letter)).collect(Collectors.joining(", "));
    }

    private static List<String> words(Value list) {
        return list.list(MOST_CONTROLS).stream().map(word -> word.line(24)).toList();
    }
}
