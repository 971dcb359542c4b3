package proofplay.player;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

    private record Card(Kind kind, HTMLElement content, Runnable back) {}

    final HTMLElement element = Dom.box("div", "");

    private final HTMLElement host;
    private final Controls controls;
    private @Nullable Card top;

    /** A result that a menu hides. */
    private @Nullable Card beneath;

    private long openedAt;

    Panel(HTMLElement host, Controls controls) {
        this.host = host;
        this.controls = controls;
    }

    boolean isOpen() {
        return top != null;
    }

    boolean pauses() {
        return top != null && top.kind() == Kind.MENU;
    }

    boolean isDeaf() {
        return !pauses() && System.currentTimeMillis() - openedAt < DEAF_MILLIS;
    }

    /** The first button takes the focus, unless that is elsewhere on the page. Escape runs {@code back}. */
    void open(Kind kind, String heading, Runnable back, List<HTMLElement> content) {
        openedAt = System.currentTimeMillis();
        if (!pauses()) {
            beneath = kind == Kind.MENU ? top : null;
        }
        HTMLElement card = Dom.box("div", "pp-card", Dom.text("h2", "", heading))
                .withAttr("role", "dialog")
                .withAttr("aria-label", heading);
        content.forEach(card::appendChild);
        show(new Card(kind, card, back));
    }

    /** Takes the top card away, which may uncover a result. */
    void dismiss() {
        show(beneath);
        beneath = null;
    }

    void close() {
        beneath = null;
        show(null);
    }

    void pressed(Device device, Control control) {
        NodeList<? extends HTMLElement> buttons = buttons();
        int count = buttons.getLength();
        int at = 0;
        for (int i = 0; i < count; i++) {
            at = Dom.holdsFocus(buttons.get(i)) ? i : at;
        }
        if (top != null && presses(device, control, Navigation.BACK, Driver.PAUSE)) {
            top.back().run();
        } else if (presses(device, control, Navigation.UP, Navigation.LEFT)) {
            buttons.get((at + count - 1) % count).focus();
        } else if (presses(device, control, Navigation.DOWN, Navigation.RIGHT)) {
            buttons.get((at + 1) % count).focus();
        } else if (controls.presses(device, control, Navigation.CONFIRM) && !isDeaf()) {
            buttons.get(at).click();
        }
    }

    private void show(@Nullable Card card) {
        boolean focused = Dom.holdsFocus(host);
        top = card;
        element.clear().setClassName(card == null ? "" : pauses() ? "pp-panel" : "pp-panel pp-result");
        if (card != null) {
            element.appendChild(card.content());
        }
        if (focused) {
            Dom.focus(card == null ? host : buttons().get(0));
        }
    }

    private boolean presses(Device device, Control control, Bind one, Bind other) {
        return controls.presses(device, control, one) || controls.presses(device, control, other);
    }

    private NodeList<? extends HTMLElement> buttons() {
        return element.querySelectorAll(".pp-button");
    }
}
