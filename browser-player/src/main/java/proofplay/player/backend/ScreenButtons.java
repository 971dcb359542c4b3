package proofplay.player.backend;

import static proofplay.view.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.input.Bind;
import proofplay.view.input.Device;
import proofplay.view.input.Key;

/** Buttons for thumbs: a custom device that presses a game's binds themselves. */
public final class ScreenButtons extends Device {
    private final HTMLElement element = Dom.box("div", "pp-thumbs");

    private final Map<Bind, HTMLElement> buttons = new HashMap<>();

    private List<Bind> offered = List.of();

    public ScreenButtons() {
        super("screen");
    }

    /** Has a button for each of these, and for no other. */
    public void offer(List<Bind> binds) {
        if (binds.equals(offered)) {
            return;
        }
        offered = binds;
        releaseAll();
        buttons.clear();
        element.clear();
        for (Bind bind : binds) {
            HTMLElement button = Dom.box("button", side(bind, binds));
            buttons.put(bind, button);
            button.setTabIndex(-1);
            button.addEventListener("pointerdown", (Touch event) -> {
                event.preventDefault();
                event.capture();
                set(bind, 1);
            });
            button.addEventListener("lostpointercapture", event -> set(bind, 0));
            button.addEventListener("contextmenu", Event::preventDefault);
            element.appendChild(button);
        }
        label();
    }

    /** The binds of the left and right arrow keys lie side by side under the left thumb, if the game has both. */
    private static String side(Bind bind, List<Bind> all) {
        List<Bind> pair = Stream.of(Key.LEFT, Key.RIGHT)
                .flatMap(key ->
                        all.stream().filter(each -> each.keys().contains(key)).limit(1))
                .toList();
        return pair.size() < 2 || !pair.contains(bind) ? "" : pair.indexOf(bind) == 0 ? "left" : "right";
    }

    /** Writes the names in the present language. */
    public void label() {
        buttons.forEach((bind, button) -> Dom.say(button, tr(bind.name())));
    }

    public HTMLElement element() {
        return element;
    }
}
