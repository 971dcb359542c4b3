package proofplay.player.backend;

import java.util.List;
import java.util.function.Predicate;
import org.teavm.jso.browser.Navigator;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.input.Key;
import proofplay.view.input.Keyboard;
import proofplay.view.input.Shortcut;

/** Feeds the keyboard while the focus is within an element. The browser keeps every unused key and shortcut, and all but Escape in a field. */
public final class Keys {
    private Keys() {}

    public static void listen(
            Events events, HTMLElement host, Keyboard keyboard, Predicate<Key> used, Predicate<Shortcut> usedShortcut) {
        keyboard.learnFromLocale(Navigator.getLanguage());
        events.<KeyboardEvent>on(host, "keydown", event -> {
            Key key = Key.ofCode(event.getCode()).orElse(null);
            boolean typing =
                    List.of("INPUT", "TEXTAREA", "SELECT").contains(((HTMLElement) event.getTarget()).getTagName());
            if (key == null
                    || event.isAltKey()
                    || (typing && key != Key.ESCAPE)
                    || (key == Key.TAB && event.isShiftKey())) {
                return;
            }
            if (event.isCtrlKey() || event.isMetaKey()) {
                Shortcut.of(key, event.getKey(), event.isShiftKey())
                        .filter(usedShortcut)
                        .ifPresent(shortcut -> {
                            event.preventDefault();
                            keyboard.feed(shortcut);
                        });
            } else if (used.test(key)) {
                event.preventDefault();
                if (event.getKey().length() == 1) {
                    keyboard.learnFromPress(key, event.getKey().charAt(0));
                }
                keyboard.set(key, 1);
            }
        });
        events.<KeyboardEvent>on(
                host, "keyup", event -> Key.ofCode(event.getCode()).ifPresent(key -> keyboard.set(key, 0)));
    }
}
