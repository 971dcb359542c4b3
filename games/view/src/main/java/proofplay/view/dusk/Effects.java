package proofplay.view.dusk;

import static proofplay.view.actions.Actions.custom;
import static proofplay.view.actions.Actions.destroy;
import static proofplay.view.actions.Actions.fadeOut;
import static proofplay.view.actions.Actions.group;
import static proofplay.view.actions.Actions.moveBy;
import static proofplay.view.actions.Actions.moveByY;
import static proofplay.view.actions.Actions.scaleTo;
import static proofplay.view.actions.Actions.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Preferences;
import proofplay.view.actions.Action;
import proofplay.view.actions.Easing;
import proofplay.view.actions.Node;

/** Particles, floating numbers and the camera's shake, in the course's pixels. Reduced motion leaves the numbers. */
final class Effects {
    private static final Action SHAKE = custom(
            0.35,
            (node, progress, change) -> node.at(
                    7 * (1 - progress) * Math.sin(40 * progress), 5 * (1 - progress) * Math.cos(31 * progress)));
    private static final Action RIPPLE = group(scaleTo(4, 0.35).easeOut(), fadeOut(0.35));

    private record Mote(Node node, BiConsumer<Canvas, Node> painter) {}

    private final Preferences preferences;
    private final Random random = new Random(1);
    private final Node scene = new Node();
    private final Node shake = scene.add(new Node());
    private final List<Mote> motes = new ArrayList<>();

    Effects(Preferences preferences) {
        this.preferences = preferences;
    }

    /** Dust that spreads along the ground. */
    void dust(float x, float y, int count, int color) {
        for (int i = 0; i < count; i++) {
            dot(
                    x,
                    y - 2,
                    2 + 2 * random.nextFloat(),
                    color,
                    56 * (random.nextFloat() - 0.55),
                    -14 * random.nextFloat(),
                    0,
                    0.4);
        }
    }

    /** Sparks that fly out as far as {@code reach}, and sink. */
    void burst(float x, float y, int count, float reach, int... colors) {
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * random.nextFloat();
            double far = reach * (0.3 + 0.7 * random.nextFloat());
            float radius = 1.5f + reach / 45 * random.nextFloat();
            dot(
                    x,
                    y,
                    radius,
                    colors[i % colors.length],
                    far * Math.cos(angle),
                    far * Math.sin(angle),
                    reach / 3,
                    0.35 + reach / 200);
        }
        if (!preferences.reducedMotion()) {
            add(
                    x,
                    y,
                    RIPPLE,
                    (canvas, node) -> canvas.ring(
                            node.x(), node.y(), reach / 6 * node.scaleX(), 2, Palette.fade(colors[0], node.alpha())));
        }
    }

    void number(float x, float y, String text) {
        Action rise = moveByY(preferences.reducedMotion() ? 0 : -26, 0.7).easeOut();
        add(x, y, group(rise, fadeOut(0.7).timing(Easing.IN_CUBIC)), (canvas, node) -> {
            canvas.text(
                    text, node.x() + 1, node.y() + 1, 14, Canvas.Align.CENTER, Palette.fade(Emblems.INK, node.alpha()));
            canvas.text(text, node.x(), node.y(), 14, Canvas.Align.CENTER, Palette.fade(0xffffffff, node.alpha()));
        });
    }

    void shake() {
        if (!preferences.reducedMotion()) {
            shake.run("shake", SHAKE);
        }
    }

    Camera shaken(Camera camera) {
        return camera.movedBy(shake.x(), shake.y());
    }

    void update(float seconds) {
        scene.tick(seconds);
        motes.removeIf(mote -> mote.node().destroyed());
    }

    void paint(Canvas canvas) {
        motes.forEach(mote -> mote.painter().accept(canvas, mote.node()));
    }

    private void dot(float x, float y, float radius, int color, double dx, double dy, double sink, double seconds) {
        if (!preferences.reducedMotion()) {
            Action flight = group(
                    moveBy(dx, dy, seconds).timing(Easing.OUT_CUBIC),
                    moveByY(sink, seconds).timing(Easing.IN_QUAD),
                    scaleTo(0.1, seconds).easeIn());
            add(x, y, flight, (canvas, node) -> canvas.circle(node.x(), node.y(), radius * node.scaleX(), color));
        }
    }

    private void add(float x, float y, Action action, BiConsumer<Canvas, Node> painter) {
        Node node = scene.add(new Node()).at(x, y);
        node.run(sequence(action, destroy()));
        motes.add(new Mote(node, painter));
    }
}
