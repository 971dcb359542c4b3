package proofplay.player;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.NodeList;
import proofplay.player.backend.Dom;
import proofplay.view.Driver;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation;

/** The one card that can lie over the game. Arrow keys and gamepads walk its buttons. */
final class Panel {
    /** A press meant for the game's last moment must not choose for the player. */
    private static final long DEAF_MILLIS = 300;

    /** What a card does to the game. */
    enum Kind {
        /** It covers the game, which stands still. */
        MENU,
        /** It lies along the bottom, and the game goes on. */
        RESULT
    }

    final HTMLElement element = Dom.box("div", "");

    private final HTMLElement host;
    private final Controls controls;
    private Kind kind = Kind.MENU;
    private Runnable back = () -> {};
    private boolean open;
    private long openedAt;

    Panel(HTMLElement host, Controls controls) {
        this.host = host;
        this.controls = controls;
    }

    boolean isOpen() {
        return open;
    }

    boolean pauses() {
        return open && kind == Kind.MENU;
    }

    /** The first button takes the focus, unless that is elsewhere on the page. Escape runs {@code back}. */
    void open(Kind kind, String heading, Runnable back, List<HTMLElement> content) {
        boolean focused = Dom.holdsFocus(host);
        this.kind = kind;
        this.back = back;
        open = true;
        openedAt = System.currentTimeMillis();
        HTMLElement card = Dom.box("div", "pp-card", Dom.text("h2", "", heading))
                .withAttr("role", "dialog")
                .withAttr("aria-label", heading);
        content.forEach(card::appendChild);
        element.clear().withChild(card).setClassName(kind == Kind.MENU ? "pp-panel" : "pp-panel pp-result");
        if (focused) {
            Dom.focus(buttons().get(0));
        }
    }

    void close() {
        if (Dom.holdsFocus(element)) {
            Dom.focus(host);
        }
        open = false;
        element.clear().setClassName("");
    }

    void pressed(Device device, Control control) {
        NodeList<? extends HTMLElement> buttons = buttons();
        int count = buttons.getLength();
        int at = 0;
        for (int i = 0; i < count; i++) {
            at = Dom.holdsFocus(buttons.get(i)) ? i : at;
        }
        if (presses(device, control, Navigation.BACK, Driver.PAUSE)) {
            back.run();
        } else if (presses(device, control, Navigation.UP, Navigation.LEFT)) {
            buttons.get((at + count - 1) % count).focus();
        } else if (presses(device, control, Navigation.DOWN, Navigation.RIGHT)) {
            buttons.get((at + 1) % count).focus();
        } else if (controls.presses(device, control, Navigation.CONFIRM)
                && (kind == Kind.MENU || System.currentTimeMillis() - openedAt > DEAF_MILLIS)) {
            buttons.get(at).click();
        }
    }

    private boolean presses(Device device, Control control, Bind one, Bind other) {
        return controls.presses(device, control, one) || controls.presses(device, control, other);
    }

    private NodeList<? extends HTMLElement> buttons() {
        return element.querySelectorAll(".pp-button");
    }
}
