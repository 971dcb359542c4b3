package proofplay.player.backend;

import static proofplay.view.Texts.tr;

import java.util.List;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.input.Bind;
import proofplay.view.input.Device;

/** Buttons for thumbs: a custom device that presses a game's binds themselves. */
public final class ScreenButtons extends Device {
    private final HTMLElement element = Dom.box("div", "pp-thumbs");

    public ScreenButtons(List<Bind> binds) {
        super("screen");
        for (Bind bind : binds) {
            HTMLElement button = Dom.text("button", "", tr(bind.name()));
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
    }

    public HTMLElement element() {
        return element;
    }
}
