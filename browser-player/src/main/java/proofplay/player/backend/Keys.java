package proofplay.player.backend;

import java.util.function.Predicate;
import org.teavm.jso.browser.Navigator;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.input.Key;
import proofplay.view.input.Keyboard;

/** Feeds the keyboard while the focus is within an element. The browser keeps its shortcuts, and every unused key. */
public final class Keys {
    private Keys() {}

    public static void listen(Events events, HTMLElement host, Keyboard keyboard, Predicate<Key> used) {
        keyboard.learnFromLocale(Navigator.getLanguage());
        events.<KeyboardEvent>on(host, "keydown", event -> {
            Key key = Key.ofCode(event.getCode()).orElse(null);
            boolean browsers = event.isCtrlKey()
                    || event.isMetaKey()
                    || event.isAltKey()
                    || (key == Key.TAB && event.isShiftKey());
            if (key == null || browsers || !used.test(key)) {
                return;
            }
            event.preventDefault();
            if (event.getKey().length() == 1) {
                keyboard.learnFromPress(key, event.getKey().charAt(0));
            }
            keyboard.set(key, 1);
        });
        events.<KeyboardEvent>on(
                host, "keyup", event -> Key.ofCode(event.getCode()).ifPresent(key -> keyboard.set(key, 0)));
    }
}
