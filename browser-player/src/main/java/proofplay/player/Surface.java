package proofplay.player;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.backend.Events;
import proofplay.player.backend.Gamepads;
import proofplay.player.backend.Keys;
import proofplay.player.backend.Pointing;
import proofplay.player.backend.WebCanvas;
import proofplay.player.backend.WebSpeaker;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;

/** An element in which something is drawn and played: its canvas, devices, sound, settings and card. It runs the frames. */
final class Surface implements Inputs.Listener {
    /** What runs on it. It hears no press while a card is open. */
    interface Content extends Inputs.Listener {
        /** {@code stale} says that the picture is gone or out of date, even under a menu. */
        void frame(float seconds, boolean stale);

        /** The browser keeps every other key. */
        boolean uses(Key key);

        boolean uses(Shortcut shortcut);

        /** The focus has gone elsewhere. */
        void interrupt();
    }

    final HTMLElement host;
    final Place place;
    final Inputs inputs = new Inputs();
    final Controls controls = Controls.all(inputs);
    final Settings settings = new Settings(inputs.bindings());
    final WebCanvas canvas = new WebCanvas();
    final Events events = new Events();
    final Panel panel;

    private final WebSpeaker speaker = new WebSpeaker();
    private final Gamepads gamepads = new Gamepads(inputs);
    private @Nullable Content content;
    private int request;
    private double lastFrame;
    private boolean stale = true;

    Surface(HTMLElement host, Place place) {
        this.host = host;
        this.place = place;
        panel = new Panel(host, controls);
        inputs.pointer().finger(Dom.matches("(pointer: coarse)"));
        if (inputs.pointer().isFinger() || place != Place.PAGE) {
            inputs.pointer().feed(PointerEvent.of(PointerEvent.Phase.MOVE, -1e4f, -1e4f));
        }
    }

    /** {@code layers} lie over the canvas, and under the card. */
    void open(Content shown, HTMLElement... layers) {
        content = shown;
        host.setTabIndex(0);
        host.withAttr("role", "application").withChild(canvas.element());
        List.of(layers).forEach(host::appendChild);
        host.appendChild(panel.element);
        listen(shown);
        if (place != Place.EMBEDDED) {
            Dom.focus(host);
            if (Dom.wasPressed()) {
                speaker.wake();
            }
        }
        frame(lastFrame);
    }

    void close() {
        Window.cancelAnimationFrame(request);
        events.close();
        speaker.close();
    }

    Session session(List<Controls> players) {
        return new Session(
                players,
                (sound, volume, pan) -> {
                    if (settings.sound.isOn()) {
                        speaker.play(sound, volume, pan);
                    }
                },
                settings,
                null);
    }

    void toast(String words) {
        Toast.show(host, words);
    }

    /** Draws a paused game again, after a change of settings or art. */
    void repaint() {
        stale = true;
    }

    @Override
    public void pressed(Device device, Control control) {
        if (device.kind() != Device.Kind.POINTER
                && !(panel.isOpen() && panel.pressed(device, control))
                && content != null) {
            content.pressed(device, control);
        }
    }

    @Override
    public void released(Device device, Control control) {
        if (content != null) {
            content.released(device, control);
        }
    }

    @Override
    public void pointer(PointerEvent event) {
        if (content != null && (!panel.pauses() || event.phase() == PointerEvent.Phase.CANCEL)) {
            content.pointer(event);
        }
    }

    @Override
    public void shortcut(Shortcut shortcut) {
        if (content != null) {
            content.shortcut(shortcut);
        }
    }

    private void listen(Content shown) {
        inputs.listen(this);
        Keys.listen(
                events,
                host,
                inputs.keyboard(),
                key -> panel.isOpen() ? panel.uses(inputs.keyboard(), key) : shown.uses(key),
                shortcut -> !panel.pauses() && shown.uses(shortcut));
        Pointing.listen(events, host, canvas, inputs.pointer());
        for (String press : List.of("pointerdown", "pointerup", "keydown")) {
            events.on(host, press, event -> speaker.wake());
        }
        events.on(host, "pointerdown", event -> {
            if (!Dom.holdsFocus(host)) {
                Dom.focus(host);
            }
        });
        // No key will be heard coming up.
        Runnable interrupt = () -> {
            inputs.releaseAll();
            shown.interrupt();
        };
        events.on(
                host,
                "focusout",
                event -> Window.setTimeout(
                        () -> {
                            if (!Dom.holdsFocus(host)) {
                                interrupt.run();
                            }
                        },
                        0));
        events.on(Window.current(), "blur", event -> interrupt.run());
        events.on(Window.current(), "pagehide", event -> interrupt.run());
        events.on(HTMLDocument.current(), "visibilitychange", event -> interrupt.run());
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
        if (content != null) {
            content.frame(seconds, stale);
        }
        stale = false;
    }
}
