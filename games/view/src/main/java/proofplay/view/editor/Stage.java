package proofplay.view.editor;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.view.Session;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Repeater;

/** The level on screen. It gives the pointer and the binds to the view, the hand and the gestures. */
final class Stage {
    private static final float NOTCH = 1.2f;
    private static final float PAN_SPEED = 600;
    private static final float FASTEST_PAN = 40;

    /** Pixels that a press may wander and still be a click. */
    private static final float SLOP = 6;

    final Viewport view = new Viewport();
    final Hand hand;
    final Gestures gestures;

    private final Document document;
    private final Controls controls;
    private final Repeater repeater = new Repeater();

    /** The latest event of a pan, and the one that began it. */
    private @Nullable PointerEvent grip;

    private @Nullable PointerEvent gripped;
    private @Nullable PointerEvent pointer;
    private float panned;

    Stage(Document document, Session session, Consumer<String> refuse, Consumer<Spot> testFrom) {
        this.document = document;
        controls = session.controls();
        hand = new Hand(view, document, controls);
        gestures = new Gestures(document, hand, session, refuse, testFrom);
    }

    boolean isDragging() {
        return grip != null || gestures.drag() != Gestures.Drag.NONE;
    }

    /** {@code clear} says whether no button or panel is under it. */
    void pointer(PointerEvent event, boolean clear) {
        if (event.phase() == PointerEvent.Phase.CANCEL) {
            grip = null;
            gestures.cancel();
            return;
        }
        if (hand.isCursor() && isDragging()) {
            return;
        }
        if (grip != null) {
            view.drag(event.x() - grip.x(), event.y() - grip.y());
            grip = event;
        }
        pointer = event;
        hand.point(event.x(), event.y(), isDragging() || (clear && view.area().contains(event.x(), event.y())));
        boolean primary = event.button() == Pointer.Button.PRIMARY;
        if (event.phase() == PointerEvent.Phase.WHEEL && hand.isPresent()) {
            view.zoom((float) Math.pow(NOTCH, event.wheel()), event.x(), event.y());
        } else if (event.phase() == PointerEvent.Phase.DOWN && primary && hand.isPresent()) {
            gestures.down();
        } else if (event.phase() == PointerEvent.Phase.DOWN && (hand.isPresent() || controls.touches()) && !primary) {
            grip = event;
            gripped = event;
        } else if (event.phase() == PointerEvent.Phase.UP && primary) {
            gestures.up();
        } else if (event.phase() == PointerEvent.Phase.UP) {
            endPan(event);
        }
    }

    void press(Bind bind) {
        if (EditorBinds.DIRECTIONS.contains(bind)) {
            repeater.start(bind);
            step(bind);
        } else if (bind.equals(EditorBinds.ACT)) {
            hand.steer();
            gestures.down();
        } else if (bind.equals(EditorBinds.DELETE)) {
            gestures.delete();
        } else if (bind.equals(EditorBinds.FIT)) {
            view.fit();
        } else if (bind.equals(EditorBinds.ZOOM_IN) || bind.equals(EditorBinds.ZOOM_OUT)) {
            zoom(bind.equals(EditorBinds.ZOOM_IN) ? NOTCH : 1 / NOTCH);
        } else if (bind.equals(EditorBinds.NEXT_TOOL) || bind.equals(EditorBinds.PREVIOUS_TOOL)) {
            gestures.takeTool(Math.floorMod(
                    Math.max(0, gestures.tool()) + (bind.equals(EditorBinds.NEXT_TOOL) ? 1 : -1),
                    Instrument.palette(document.work()).size()));
        }
    }

    void release(Bind bind) {
        if (bind.equals(EditorBinds.ACT) && hand.isCursor()) {
            gestures.up();
        }
    }

    /** A drag is followed once a frame, however many events the pointer sends. */
    void update(float seconds) {
        repeater.update(seconds, controls, this::step);
        float across = controls.axis(EditorBinds.PAN_RIGHT, EditorBinds.PAN_LEFT);
        float down = controls.axis(EditorBinds.PAN_DOWN, EditorBinds.PAN_UP);
        panned = across == 0 && down == 0 ? 0 : panned + seconds;
        float pace = PAN_SPEED * seconds * Math.min(FASTEST_PAN, 1 + panned * panned);
        view.drag(across * pace, down * pace);
        float zoom = controls.axis(EditorBinds.ZOOM_OUT, EditorBinds.ZOOM_IN);
        if (zoom != 0) {
            zoom((float) Math.pow(3, zoom * seconds));
        }
        if (hand.isCursor()) {
            Box seen = view.seen();
            hand.jump(
                    Viewport.within(hand.x(), seen.x(), seen.right()),
                    Viewport.within(hand.y(), seen.y(), seen.bottom()));
        } else if (pointer != null) {
            if (gestures.drag() != Gestures.Drag.NONE) {
                scrollToward(pointer, seconds);
            }
            hand.point(pointer.x(), pointer.y(), hand.isPresent());
        }
        gestures.moved();
    }

    private void step(Bind direction) {
        hand.step(
                direction.equals(EditorBinds.RIGHT) ? 1 : direction.equals(EditorBinds.LEFT) ? -1 : 0,
                direction.equals(EditorBinds.DOWN) ? 1 : direction.equals(EditorBinds.UP) ? -1 : 0);
        gestures.moved();
    }

    private void zoom(float factor) {
        view.zoom(
                factor,
                hand.isPresent() ? view.screenX(hand.x()) : view.area().centerX(),
                hand.isPresent() ? view.screenY(hand.y()) : view.area().centerY());
    }

    /** The button that pans also deletes, when it stays in place. */
    private void endPan(PointerEvent event) {
        if (grip != null
                && gripped != null
                && event.button() == Pointer.Button.SECONDARY
                && Math.hypot(event.x() - gripped.x(), event.y() - gripped.y()) < SLOP) {
            gestures.deleteUnderHand();
        }
        grip = null;
    }

    /** A drag that reaches the edge brings more of the level into view. */
    private void scrollToward(PointerEvent event, float seconds) {
        Box room = view.area().grow(-SLOP);
        Box limits = view.onScreen(view.limits());
        float across = event.x() < room.x() && limits.x() < room.x()
                ? 1
                : event.x() > room.right() && limits.right() > room.right() ? -1 : 0;
        float down = event.y() < room.y() && limits.y() < room.y()
                ? 1
                : event.y() > room.bottom() && limits.bottom() > room.bottom() ? -1 : 0;
        view.drag(across * PAN_SPEED * seconds, down * PAN_SPEED * seconds);
    }
}
