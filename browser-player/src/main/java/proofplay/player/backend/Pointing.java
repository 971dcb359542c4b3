package proofplay.player.backend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.input.Pointer;
import proofplay.view.input.Pointer.Button;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.PointerEvent.Phase;

/** Feeds the pointer from a mouse or from fingers. Two fingers drag as the middle button does, and pinch as the wheel. */
public final class Pointing {
    /** The zoom that games give to one notch of the wheel. */
    private static final double NOTCH = 1.2;

    private static final float PIXELS_PER_NOTCH = 100;
    private static final float LINES_PER_NOTCH = 3;
    private static final float MOST_NOTCHES = 3;

    /** A touchpad's pinch comes as a wheel with Ctrl held, in far smaller steps. */
    private static final float TOUCHPAD_PIXELS_PER_NOTCH = 15;

    private record Spot(float x, float y) {}

    private final WebCanvas canvas;
    private final Pointer pointer;
    private final Map<Integer, Spot> fingers = new LinkedHashMap<>();

    /** From the second finger's landing until the last one lifts, so that no pinch ends in a tap. */
    private boolean pinching;

    private Pointing(WebCanvas canvas, Pointer pointer) {
        this.canvas = canvas;
        this.pointer = pointer;
    }

    /** The wheel scrolls the page as usual until {@code host} has the focus. */
    public static void listen(Events events, HTMLElement host, WebCanvas canvas, Pointer pointer) {
        Pointing pointing = new Pointing(canvas, pointer);
        HTMLElement surface = canvas.element();
        events.<Touch>on(surface, "pointerdown", pointing::down);
        events.<Touch>on(surface, "pointermove", pointing::move);
        events.<Touch>on(surface, "pointerup", event -> pointing.up(event, Phase.UP));
        events.<Touch>on(surface, "pointercancel", event -> pointing.up(event, Phase.CANCEL));
        events.<Event>on(surface, "contextmenu", Event::preventDefault);
        events.<WheelEvent>on(surface, "wheel", event -> {
            if (Dom.holdsFocus(host)) {
                event.preventDefault();
                pointing.wheel(event);
            }
        });
    }

    private void down(Touch event) {
        event.capture();
        pointer.finger(isFinger(event));
        if (!isFinger(event)) {
            feed(Phase.DOWN, spot(event), button(event), 0);
        } else if (fingers.size() < 2) {
            fingers.put(event.getPointerId(), spot(event));
            pinching = fingers.size() == 2;
            if (pinching) {
                feed(Phase.CANCEL, middle(), Button.PRIMARY, 0);
            }
            feed(Phase.DOWN, middle(), pinching ? Button.MIDDLE : Button.PRIMARY, 0);
        }
    }

    private void move(Touch event) {
        if (!isFinger(event)) {
            pointer.finger(false);
            feed(Phase.MOVE, spot(event), Button.PRIMARY, 0);
        } else if (fingers.containsKey(event.getPointerId())) {
            double before = spread();
            fingers.put(event.getPointerId(), spot(event));
            if (fingers.size() == 2) {
                feed(Phase.MOVE, middle(), Button.MIDDLE, 0);
                feed(Phase.WHEEL, middle(), Button.MIDDLE, (float) (Math.log(spread() / before) / Math.log(NOTCH)));
            } else if (!pinching) {
                feed(Phase.MOVE, middle(), Button.PRIMARY, 0);
            }
        }
    }

    private void up(Touch event, Phase phase) {
        if (!isFinger(event)) {
            feed(phase, spot(event), button(event), 0);
            // Of several buttons held at once, the browser tells only of the last to come up.
            pointer.releaseAll();
        } else if (fingers.containsKey(event.getPointerId())) {
            feed(pinching ? Phase.CANCEL : phase, middle(), Button.PRIMARY, 0);
            fingers.remove(event.getPointerId());
            // A lifted finger hovers over nothing.
            feed(Phase.MOVE, new Spot(-canvas.width(), -canvas.height()), Button.PRIMARY, 0);
        }
    }

    private void wheel(WheelEvent event) {
        float notch = event.getDeltaMode() != WheelEvent.DOM_DELTA_PIXEL
                ? LINES_PER_NOTCH
                : event.getCtrlKey() ? TOUCHPAD_PIXELS_PER_NOTCH : PIXELS_PER_NOTCH;
        float notches = (float) -event.getDeltaY() / notch;
        feed(Phase.WHEEL, spot(event), Button.MIDDLE, Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, notches)));
    }

    private void feed(Phase phase, Spot at, Button button, float wheel) {
        pointer.feed(new PointerEvent(phase, at.x(), at.y(), button, wheel));
    }

    private Spot spot(MouseEvent event) {
        return new Spot(event.getOffsetX() / canvas.zoom(), event.getOffsetY() / canvas.zoom());
    }

    private Spot middle() {
        float x = 0;
        float y = 0;
        for (Spot finger : fingers.values()) {
            x += finger.x() / fingers.size();
            y += finger.y() / fingers.size();
        }
        return new Spot(x, y);
    }

    private double spread() {
        List<Spot> spots = new ArrayList<>(fingers.values());
        Spot last = spots.get(spots.size() - 1);
        return Math.max(1, Math.hypot(spots.get(0).x() - last.x(), spots.get(0).y() - last.y()));
    }

    private static boolean isFinger(Touch event) {
        return event.getPointerType().equals("touch");
    }

    private static Button button(MouseEvent event) {
        return switch (event.getButton()) {
            case MouseEvent.MIDDLE_BUTTON -> Button.MIDDLE;
            case MouseEvent.RIGHT_BUTTON -> Button.SECONDARY;
            default -> Button.PRIMARY;
        };
    }
}
