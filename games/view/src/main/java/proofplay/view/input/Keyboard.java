package proofplay.view.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keyboard. Keys are known by position, and labelled by the best that is known of the layout. */
public final class Keyboard extends Device {
    private final Map<Layout.Source, Layout> known = new EnumMap<>(Layout.Source.class);
    private final Map<Key, String> systemLabels = new EnumMap<>(Key.class);
    private final Set<Layout> candidates = EnumSet.allOf(Layout.class);

    Keyboard() {
        super("keyboard");
    }

    @Override
    public Kind kind() {
        return Kind.KEYBOARD;
    }

    public Layout layout() {
        return known.getOrDefault(layoutSource(), Layout.QWERTY);
    }

    public Layout.Source layoutSource() {
        Layout.Source best = Layout.Source.LOCALE;
        for (Layout.Source source : known.keySet()) {
            best = source;
        }
        return best;
    }

    @Override
    public String label(Control control) {
        if (!(control instanceof Key key)) {
            return "";
        }
        boolean ours = layoutSource() == Layout.Source.MANUAL || key.code().startsWith("Digit");
        return ours ? key.label(layout()) : systemLabels.getOrDefault(key, key.label(layout()));
    }

    /** Takes a shortcut, in place of its keys. */
    public void feed(Shortcut shortcut) {
        if (manager != null) {
            manager.tell(listener -> listener.shortcut(shortcut));
        }
    }

    /** Sets the layout by hand, or with null goes back to detecting it. */
    public void choose(@Nullable Layout layout) {
        learn(Layout.Source.MANUAL, layout);
    }

    public void learnFromLocale(String languageTag) {
        learn(Layout.Source.LOCALE, Layout.ofLocale(languageTag));
    }

    /** Takes the characters that the system says its keys type. They label even a layout outside the four. */
    public void learnFromSystem(Map<Key, Character> typed) {
        systemLabels.clear();
        typed.forEach((key, character) -> systemLabels.put(key, caption(character)));
        learn(
                Layout.Source.SYSTEM,
                Arrays.stream(Layout.values())
                        .filter(layout -> List.of(Key.Q, Key.Y).stream()
                                .allMatch(key -> key.label(layout).equals(systemLabels.get(key))))
                        .findFirst()
                        .orElse(null));
    }

    /** Narrows the layout down by a letter that a key typed. A letter that fits none of the rest starts afresh. */
    public void learnFromPress(Key key, char typed) {
        List<Layout> fitting = Arrays.stream(Layout.values())
                .filter(layout -> key.label(layout).equals(caption(typed)))
                .toList();
        if (!Character.isLetter(typed) || fitting.isEmpty()) {
            return;
        }
        candidates.retainAll(fitting);
        if (candidates.isEmpty()) {
            candidates.addAll(fitting);
        }
        if (candidates.size() == 1 || !candidates.contains(layout())) {
            learn(Layout.Source.KEY_PRESSES, candidates.iterator().next());
        }
    }

    private void learn(Layout.Source source, @Nullable Layout layout) {
        Layout before = layout();
        if (layout == null) {
            known.remove(source);
        } else {
            known.put(source, layout);
        }
        if (manager != null && layout() != before) {
            manager.tell(listener -> listener.layoutChanged(this));
        }
    }

    private static String caption(char typed) {
        return String.valueOf(Character.toUpperCase(typed));
    }
}
