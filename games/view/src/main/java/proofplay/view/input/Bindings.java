package proofplay.view.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Which controls each bind has: its defaults, unless the player has changed them. */
public final class Bindings {
    /** The three lists of controls that a bind has. */
    public enum Column {
        KEYS,
        SECOND_KEYS,
        BUTTONS
    }

    private final Map<String, List<Control>> changed = new TreeMap<>();

    public List<? extends Control> of(Bind bind, Column column) {
        List<Control> chosen = changed.isEmpty() ? null : changed.get(name(bind, column));
        if (chosen != null) {
            return chosen;
        }
        return switch (column) {
            case KEYS -> bind.keys();
            case SECOND_KEYS -> bind.secondKeys();
            case BUTTONS -> bind.buttons();
        };
    }

    public void set(Bind bind, Column column, List<Control> controls) {
        changed.put(name(bind, column), List.copyOf(controls));
    }

    public void reset(Bind bind) {
        for (Column column : Column.values()) {
            changed.remove(name(bind, column));
        }
    }

    /** The others among binds in use together that one of this bind's controls would also press. */
    public List<Bind> conflicts(Bind bind, Column column, List<Bind> together) {
        return together.stream()
                .filter(other -> !other.equals(bind))
                .filter(other -> Arrays.stream(Column.values())
                        .flatMap(theirs -> of(other, theirs).stream())
                        .anyMatch(of(bind, column)::contains))
                .toList();
    }

    /** The player's changes, as plain text to store. */
    public Map<String, List<String>> save() {
        Map<String, List<String>> saved = new TreeMap<>();
        changed.forEach((name, controls) ->
                saved.put(name, controls.stream().map(Bindings::word).toList()));
        return saved;
    }

    /** Takes back what {@link #save} gave. A control that this release does not know is left out. */
    public void load(Map<String, List<String>> saved) {
        changed.clear();
        saved.forEach((name, words) -> {
            List<Control> controls = new ArrayList<>();
            words.forEach(word -> control(word).ifPresent(controls::add));
            changed.put(name, controls);
        });
    }

    private static String name(Bind bind, Column column) {
        return bind.id()
                + switch (column) {
                    case KEYS -> "/keys";
                    case SECOND_KEYS -> "/second-keys";
                    case BUTTONS -> "/buttons";
                };
    }

    private static String word(Control control) {
        return control instanceof Key key ? key.code() : control.toString();
    }

    private static Optional<? extends Control> control(String word) {
        Optional<Key> key = Key.ofCode(word);
        return key.isPresent()
                ? key
                : Arrays.stream(Pad.values())
                        .filter(button -> button.name().equals(word))
                        .findFirst();
    }
}
