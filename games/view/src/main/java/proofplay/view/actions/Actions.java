package proofplay.view.actions;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
import proofplay.view.actions.Change.Kind;

/** Makes actions. Durations are seconds and angles radians. */
public final class Actions {
    private Actions() {}

    public static Action sequence(Action... actions) {
        return new Action(new Sequence(List.of(actions)));
    }

    public static Action group(Action... actions) {
        return new Action(new Group(List.of(actions)));
    }

    public static Action repeat(Action action, int count) {
        Action.notNegative("A count of repeats", count);
        return new Action(new Repeat(action, count, Easing.LINEAR));
    }

    public static Action forever(Action action) {
        if (action.duration() < 1e-6) {
            throw new IllegalArgumentException("An action that repeats for ever must take time.");
        }
        return new Action(new Repeat(action, Repeat.FOREVER, Easing.LINEAR));
    }

    public static Action moveBy(double x, double y, double seconds) {
        return change(Property.POSITION, Kind.BY, x, y, seconds);
    }

    public static Action moveByX(double x, double seconds) {
        return moveBy(x, 0, seconds);
    }

    public static Action moveByY(double y, double seconds) {
        return moveBy(0, y, seconds);
    }

    public static Action moveTo(double x, double y, double seconds) {
        return change(Property.POSITION, Kind.TO, x, y, seconds);
    }

    public static Action moveToX(double x, double seconds) {
        return moveTo(x, Change.KEEP, seconds);
    }

    public static Action moveToY(double y, double seconds) {
        return moveTo(Change.KEEP, y, seconds);
    }

    public static Action follow(Path path, double seconds) {
        return new Action(new Follow(path, seconds));
    }

    /** Follows a path at so many units a second. */
    public static Action followAtSpeed(Path path, double speed) {
        return follow(path, path.length() / Action.positive("The speed along a path", speed));
    }

    public static Action rotateBy(double radians, double seconds) {
        return change(Property.ROTATION, Kind.BY, radians, 0, seconds);
    }

    public static Action rotateByDegrees(double degrees, double seconds) {
        return rotateBy(Math.toRadians(degrees), seconds);
    }

    public static Action rotateTo(double radians, double seconds) {
        return change(Property.ROTATION, Kind.TO, radians, 0, seconds);
    }

    public static Action rotateToDegrees(double degrees, double seconds) {
        return rotateTo(Math.toRadians(degrees), seconds);
    }

    /** Multiplies the scale. */
    public static Action scaleBy(double factor, double seconds) {
        return scaleBy(factor, factor, seconds);
    }

    public static Action scaleBy(double x, double y, double seconds) {
        return change(Property.SCALE, Kind.TIMES, x, y, seconds);
    }

    public static Action scaleByX(double factor, double seconds) {
        return scaleBy(factor, 1, seconds);
    }

    public static Action scaleByY(double factor, double seconds) {
        return scaleBy(1, factor, seconds);
    }

    public static Action scaleTo(double scale, double seconds) {
        return scaleTo(scale, scale, seconds);
    }

    public static Action scaleTo(double x, double y, double seconds) {
        return change(Property.SCALE, Kind.TO, x, y, seconds);
    }

    public static Action scaleToX(double scale, double seconds) {
        return scaleTo(scale, Change.KEEP, seconds);
    }

    public static Action scaleToY(double scale, double seconds) {
        return scaleTo(Change.KEEP, scale, seconds);
    }

    /** Scales until the node's {@link Node#size size} covers this width and height. */
    public static Action scaleToSize(double width, double height, double seconds) {
        return change(Property.SCALE, Kind.TO_SIZE, width, height, seconds);
    }

    public static Action fadeIn(double seconds) {
        return change(Property.ALPHA, Kind.TO_LIMIT, 1, 0, seconds);
    }

    public static Action fadeOut(double seconds) {
        return change(Property.ALPHA, Kind.TO_LIMIT, 0, 0, seconds);
    }

    public static Action fadeBy(double alpha, double seconds) {
        return change(Property.ALPHA, Kind.BY, alpha, 0, seconds);
    }

    public static Action fadeTo(double alpha, double seconds) {
        return change(Property.ALPHA, Kind.TO, alpha, 0, seconds);
    }

    public static Action animate(Flipbook frames) {
        return new Action(new Animate(frames, false));
    }

    public static Action hide() {
        return new Action(new Instant((node, left) -> node.visible(false), (node, left) -> node.visible(true)));
    }

    public static Action unhide() {
        return hide().reversed();
    }

    public static Action removeFromParent() {
        return callWith(Node::removeFromParent);
    }

    /** Destroys the node. Nothing after it runs. */
    public static Action destroy() {
        return callWith(Node::destroy);
    }

    /** Starts an action on the child of that name, and takes no time itself. It is an error if there is none. */
    public static Action runOnChild(String name, Action action) {
        return new Action(new Instant(onChild(name, action), onChild(name, action.reversed())));
    }

    public static Action waitFor(double seconds) {
        return new Action(Wait.of(seconds));
    }

    /**
     * Waits up to half of {@code range} more or less than {@code seconds}, drawn anew each time.
     *
     * @param random gives numbers from 0 to 1
     */
    public static Action waitFor(double seconds, double range, DoubleSupplier random) {
        return new Action(new Wait(seconds, range, random));
    }

    public static Action call(Runnable callback) {
        return callWith(node -> callback.run());
    }

    /** Calls back with the node that runs the action. */
    public static Action callWith(Consumer<Node> callback) {
        ObjDoubleConsumer<Node> effect = (node, left) -> callback.accept(node);
        return new Action(new Instant(effect, effect));
    }

    public static Action custom(double seconds, Step step) {
        return new Action(new Custom(seconds, step));
    }

    /** Adds to the node's speed. Like every action it runs on the node's own time, which it is changing. */
    public static Action speedBy(double speed, double seconds) {
        return change(Property.SPEED, Kind.BY, speed, 0, seconds);
    }

    public static Action speedTo(double speed, double seconds) {
        return change(Property.SPEED, Kind.TO, Action.notNegative("A node's speed", speed), 0, seconds);
    }

    private static Action change(Property property, Kind kind, double u, double v, double seconds) {
        return new Action(new Change(property, kind, u, v, seconds));
    }

    private static ObjDoubleConsumer<Node> onChild(String name, Action action) {
        return (node, left) -> node.child(name)
                .orElseThrow(() -> new IllegalStateException("The node has no child named \"" + name + "\"."))
                .runLate(action, left);
    }
}
