package proofplay.player.backend;

import static proofplay.view.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.input.Bind;
import proofplay.view.input.Device;

/** Buttons for thumbs: a custom device that presses a game's binds themselves. */
public final class ScreenButtons extends Device {
    private final HTMLElement element = Dom.box("div", "pp-thumbs");

    private final Map<Bind, HTMLElement> buttons = new HashMap<>();

    public ScreenButtons(List<Bind> binds) {
        super("screen");
        for (Bind bind : binds) {
            HTMLElement button = Dom.box("button", "");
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

    /** Writes the names in the present language. */
    public void label() {
        buttons.forEach((bind, button) -> Dom.say(button, tr(bind.name())));
    }

    public HTMLElement element() {
        return element;
    }
}
