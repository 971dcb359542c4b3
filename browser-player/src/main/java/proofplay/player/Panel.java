package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.TextRectangle;
import org.teavm.jso.dom.xml.NodeList;
import proofplay.player.backend.Dom;
import proofplay.view.Driver;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Ending;
import proofplay.view.menu.Menu;
import proofplay.view.menu.PressGuard;
import proofplay.view.menu.Rebinding;

/** The one card that can lie over the game. Arrow keys and gamepads walk its buttons and fields. */
final class Panel implements Navigation.Responder {
    /** What a card does to the game. */
    enum Kind {
        /** It covers the game, which stands still. */
        MENU,
        /** It lies along the bottom, and the game goes on. */
        RESULT,
        /** A result that at first ignores presses, which were still meant for the game. */
        WIN
    }

    private record Card(Kind kind, HTMLElement content, Runnable back) {}

    private record Target(HTMLElement element, Box box) implements Navigation.Target {
        @Override
        public boolean handle(Bind intent) {
            if (intent.equals(Navigation.CONFIRM)) {
                Fields.press(element);
            }
            return intent.equals(Navigation.CONFIRM);
        }
    }

    final HTMLElement element = box("div", "");

    /** For whatever a card's buttons ask of the server. */
    final PressGuard guard = new PressGuard();

    private final HTMLElement host;
    private final Controls controls;
    private final Navigation navigation = new Navigation();
    private @Nullable Card top;

    /** A result that a menu hides. */
    private @Nullable Card beneath;

    private @Nullable Consumer<Optional<Control>> capture;
    private int captureTimer;
    private long openedAt;

    /** The heading of the card that got the last first click. */
    private String clicked = "";

    Panel(HTMLElement host, Controls controls) {
        this.host = host;
        this.controls = controls;
        navigation.push(this);
        element.addEventListener("click", (MouseEvent click) -> dropStrayClick(click), true);
    }

    boolean isOpen() {
        return top != null;
    }

    boolean pauses() {
        return top != null && top.kind() == Kind.MENU;
    }

    /** The first button or field takes the focus, unless that is elsewhere on the page. Escape runs {@code back}. */
    void open(Kind kind, String heading, Runnable back, List<HTMLElement> content) {
        openedAt = System.currentTimeMillis();
        if (!pauses()) {
            beneath = kind == Kind.MENU ? top : null;
        }
        HTMLElement card = box("div", "pp-card", text("h2", "", heading))
                .withAttr("role", "dialog")
                .withAttr("aria-label", heading);
        content.forEach(card::appendChild);
        show(new Card(kind, card, back));
    }

    void open(Menu menu, Function<Choice, HTMLElement> elementOf) {
        HTMLElement actions = box("div", "pp-actions pp-grid");
        menu.choices().forEach(choice -> actions.appendChild(elementOf.apply(choice)));
        open(Kind.MENU, menu.heading(), this::dismiss, List.of(text("p", "", menu.note()), actions));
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

    /** Hands over the next press, or nothing after a while. */
    void capture(Consumer<Optional<Control>> then) {
        Window.clearTimeout(captureTimer);
        capture = then;
        captureTimer = Window.setTimeout(() -> captured(Optional.empty()), Rebinding.CAPTURE_SECONDS * 1000);
    }

    boolean uses(Device keyboard, Key key) {
        return capture != null
                || (key != Key.TAB
                        && Stream.concat(Navigation.BINDS.stream(), Stream.of(Driver.PAUSE, Driver.RESTART))
                                .anyMatch(bind -> controls.presses(keyboard, key, bind)));
    }

    /** Says whether the press is the card's. Under a result, the game keeps its restart. */
    boolean pressed(Device device, Control control) {
        if (capture != null) {
            captured(Optional.of(control));
        } else if (top != null
                && (controls.presses(device, control, Navigation.BACK)
                        || controls.presses(device, control, Driver.PAUSE))) {
            top.back().run();
        } else if (!pauses() && controls.presses(device, control, Driver.RESTART)) {
            return false;
        } else if (top != null
                && (top.kind() != Kind.WIN || System.currentTimeMillis() - openedAt >= Ending.DEAF_SECONDS * 1000)) {
            Navigation.BINDS.stream()
                    .filter(bind -> controls.presses(device, control, bind))
                    .findFirst()
                    .ifPresent(this::send);
        }
        return true;
    }

    @Override
    public List<Navigation.Target> targets() {
        NodeList<? extends HTMLElement> found = element.querySelectorAll(".pp-button, input, textarea, select");
        List<Navigation.Target> targets = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            TextRectangle place = found.get(i).getBoundingClientRect();
            targets.add(new Target(
                    found.get(i), new Box(place.getLeft(), place.getTop(), place.getWidth(), place.getHeight())));
        }
        return targets;
    }

    @Override
    public boolean handle(Bind intent) {
        return false;
    }

    /** The second click of a double click is not meant for a card that the first has opened. */
    private void dropStrayClick(MouseEvent click) {
        String heading = top == null ? "" : top.content().getAttribute("aria-label");
        if (Dom.clickCount(click) <= 1) {
            clicked = heading;
        } else if (!clicked.equals(heading)) {
            click.preventDefault();
            click.stopPropagation();
        }
    }

    private void send(Bind intent) {
        navigation.focus(targets().stream()
                .filter(target -> Dom.holdsFocus(((Target) target).element()))
                .findFirst()
                .orElse(null));
        navigation.send(intent);
        if (!intent.equals(Navigation.CONFIRM)) {
            navigation.focus().ifPresent(target -> ((Target) target).element().focus());
        }
    }

    private void captured(Optional<Control> control) {
        Consumer<Optional<Control>> then = capture;
        capture = null;
        if (then != null) {
            then.accept(control);
        }
    }

    private void show(@Nullable Card card) {
        boolean focused = Dom.holdsFocus(host);
        top = card;
        capture = null;
        element.clear().setClassName(card == null ? "" : pauses() ? "pp-panel" : "pp-panel pp-result");
        if (card != null) {
            element.appendChild(card.content());
        }
        if (focused) {
            Dom.focus(card == null ? host : ((Target) targets().get(0)).element());
        }
    }
}
