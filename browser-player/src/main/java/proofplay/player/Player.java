package proofplay.player;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.backend.Events;
import proofplay.player.backend.Gamepads;
import proofplay.player.backend.Keys;
import proofplay.player.backend.Pointing;
import proofplay.player.backend.ScreenButtons;
import proofplay.player.backend.WebCanvas;
import proofplay.player.backend.WebSpeaker;
import proofplay.player.site.Listing;
import proofplay.player.site.Outbox;
import proofplay.player.site.Shelf;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation;
import proofplay.view.input.PointerEvent;
import proofplay.view.sound.Sound;

/** One player on a page. It runs the frames, and hands each input to the open panel or else to the game. */
final class Player implements Inputs.Listener {
    private static final int RETRY_MILLIS = 10_000;

    final HTMLElement host;
    final Place place;
    final Look look;
    final Inputs inputs = new Inputs();
    final Controls controls = Controls.all(inputs);
    final Settings settings = new Settings();
    final Panel panel;
    final Pack pack;
    final Hints hints = new Hints(this);

    private final WebCanvas canvas = new WebCanvas();
    private final WebSpeaker speaker = new WebSpeaker();
    private final Events events = new Events();
    private final Gamepads gamepads = new Gamepads(inputs);
    private final ScreenButtons thumbs;
    private final Bar bar = new Bar(this);
    private Round round;
    private Play.@Nullable Outcome shown;
    private int request;
    private int delivery;
    private double lastFrame;
    private boolean stale = true;

    Player(HTMLElement host, Place place, Show show, String pack) {
        this.pack = new Pack(pack);
        this.host = host;
        this.place = place;
        look = Looks.of(show.level().game());
        panel = new Panel(host, controls);
        thumbs = new ScreenButtons(look.onScreen());
        inputs.add(thumbs);
        inputs.pointer().finger(Dom.matches("(pointer: coarse)"));
        if (inputs.pointer().isFinger() || place != Place.PAGE) {
            inputs.pointer().feed(PointerEvent.of(PointerEvent.Phase.MOVE, -1e4f, -1e4f));
        }
        round = new Round(this, show);
    }

    void open() {
        host.setTabIndex(0);
        host.withAttr("role", "application")
                .withAttr("aria-label", round.show.level().info().title())
                .withChild(canvas.element())
                .withChild(thumbs.element())
                .withChild(bar.element)
                .withChild(panel.element);
        listen();
        Listing listing = round.show.listing();
        if (listing != null) {
            new Dresser(this, canvas, listing).dress();
            pack.find(listing);
        }
        bar.show(round);
        if (place == Place.EMBEDDED) {
            Menus.cover(this);
        } else {
            Dom.focus(host);
            if (Dom.wasPressed()) {
                speaker.wake();
            }
            round.begin();
        }
        if (place == Place.PAGE) {
            HTMLDocument.current().setTitle(round.show.level().info().title() + " · Proofplay");
            Shelf.sweep(false, () -> {});
            Outbox.deliver(this::toast);
            events.on(Window.current(), "online", event -> Outbox.deliver(this::toast));
        }
        frame(lastFrame);
    }

    void close() {
        Window.cancelAnimationFrame(request);
        Window.clearInterval(delivery);
        events.close();
        speaker.close();
    }

    Round round() {
        return round;
    }

    void switchTo(Show show) {
        round = new Round(this, show);
        panel.close();
        bar.show(round);
        round.begin();
    }

    void resume() {
        panel.dismiss();
    }

    /** Does what one of the common binds does. */
    void perform(Bind bind) {
        panel.close();
        round.perform(bind);
    }

    /** Tries now and then to send the wins that are held, since a server that comes back raises no event. */
    void keepDelivering() {
        Window.clearInterval(delivery);
        delivery = Window.setInterval(() -> Outbox.deliver(this::toast), RETRY_MILLIS);
    }

    void toast(String words) {
        Toast.show(host, words);
    }

    void sound(Sound sound, float volume, float pan) {
        if (settings.sound.isOn()) {
            speaker.play(sound, volume, pan);
        }
    }

    /** Draws a paused game again, after a change of settings or art. */
    void repaint() {
        stale = true;
    }

    @Override
    public void pressed(Device device, Control control) {
        if (device.kind() == Device.Kind.POINTER) {
            return;
        }
        if (panel.isOpen()) {
            if (!panel.pauses() && controls.presses(device, control, Driver.RESTART)) {
                perform(Driver.RESTART);
            } else {
                panel.pressed(device, control);
            }
        } else if (controls.presses(device, control, Driver.PAUSE)) {
            Menus.pause(this);
        } else if (hints.isOffered() && controls.presses(device, control, Hints.BIND)) {
            hints.ask();
        } else {
            round.pressed(device, control);
        }
    }

    @Override
    public void released(Device device, Control control) {
        round.driver.released(device, control);
    }

    @Override
    public void pointer(PointerEvent event) {
        // In a game of one button, a press anywhere is that button, and so also the retry.
        boolean retries = shown instanceof Play.Loss && look.binds().size() == 1 && !round.show.isWatched();
        if (retries && event.phase() == PointerEvent.Phase.DOWN && !panel.isDeaf()) {
            perform(Driver.RESTART);
        } else if (!panel.pauses() || event.phase() == PointerEvent.Phase.CANCEL) {
            round.driver.pointer(event);
        }
    }

    private void listen() {
        inputs.listen(this);
        Keys.listen(events, host, inputs.keyboard(), this::uses);
        Pointing.listen(events, host, canvas, inputs.pointer());
        for (String press : List.of("pointerdown", "pointerup", "keydown")) {
            events.on(host, press, event -> speaker.wake());
        }
        // A button of the bar must not take the keys away from the game.
        events.<MouseEvent>on(bar.element, "mousedown", MouseEvent::preventDefault);
        events.on(host, "pointerdown", event -> {
            if (!Dom.holdsFocus(host)) {
                Dom.focus(host);
            }
        });
        events.on(
                host,
                "focusout",
                event -> Window.setTimeout(
                        () -> {
                            if (!Dom.holdsFocus(host)) {
                                interrupt();
                            }
                        },
                        0));
        events.on(Window.current(), "blur", event -> interrupt());
        events.on(HTMLDocument.current(), "visibilitychange", event -> interrupt());
    }

    /** No key will be heard coming up, and a game against the clock must not run on unattended. */
    private void interrupt() {
        inputs.releaseAll();
        if (!panel.isOpen() && round.isUrgent()) {
            Menus.pause(this);
        }
    }

    private boolean uses(Key key) {
        boolean onButton = !panel.isOpen() && Dom.holdsFocus(bar.element);
        if ((panel.isOpen() && key == Key.TAB) || (onButton && key != Key.ESCAPE)) {
            return false;
        }
        List<Bind> binds = new ArrayList<>(List.of(Driver.PAUSE, Driver.RESTART, Hints.BIND));
        binds.addAll(panel.isOpen() ? Navigation.BINDS : round.binds());
        return binds.stream().anyMatch(bind -> controls.presses(inputs.keyboard(), key, bind));
    }

    private void frame(double millis) {
        request = Window.requestAnimationFrame(this::frame);
        float seconds = lastFrame == 0 ? 0 : (float) Math.max(0, millis - lastFrame) / 1000;
        lastFrame = millis;
        if (place == Place.PAGE || Dom.holdsFocus(host)) {
            gamepads.poll();
        }
        inputs.update(seconds);
        if (canvas.fit()) {
            host.getStyle().setProperty("--bar", Play.TOP_BAR * canvas.zoom() + "px");
            stale = true;
        }
        if (!panel.pauses()) {
            round.driver.update(seconds);
            conclude(round.driver.play().outcome().orElse(null));
            round.keepPosition();
        }
        if (stale || !panel.pauses()) {
            round.driver.play().draw(canvas);
            stale = false;
        }
        bar.update(round);
        thumbs.element().setHidden(!inputs.pointer().isFinger() || round.show.isWatched() || panel.isOpen());
    }

    private void conclude(Play.@Nullable Outcome outcome) {
        if (outcome != null && shown == null) {
            Endings.show(this, outcome);
        } else if (outcome == null && shown != null) {
            panel.close();
        }
        shown = outcome;
    }
}
