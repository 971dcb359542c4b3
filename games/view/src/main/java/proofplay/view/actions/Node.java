package proofplay.view.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A thing in a scene: a place, a rotation, a scale and an opacity within its parent, and the actions that change them.
 * It draws nothing; a painter reads it. Use a tree from one thread. Callbacks may change the tree and its actions.
 */
public final class Node {
    private static final Node[] CHILDLESS = {};

    double x;
    double y;
    double rotation;
    double scaleX = 1;
    double scaleY = 1;
    double alpha = 1;
    double speed = 1;

    /** Set when the run being played is cancelled from within, so that the rest of it is not played. */
    boolean interrupted;

    private final String name;
    private boolean paused;
    private boolean hidden;
    private boolean destroyed;
    private float width;
    private float height;
    private Frame frame = Frame.NONE;
    private @Nullable Node parent;
    private @Nullable List<Node> children;

    /** The children as a tick walks them, so that callbacks can change the list. Null when out of date. */
    private Node @Nullable [] walked = CHILDLESS;

    private @Nullable Run first;
    private @Nullable Run playing;

    /** How many runs were started, which tells the ones started during a tick from those before it. */
    private long started;

    public Node() {
        this("");
    }

    /** A node that its parent can find by name. */
    public Node(String name) {
        this.name = name;
    }

    public float x() {
        return (float) x;
    }

    public float y() {
        return (float) y;
    }

    public Node at(double x, double y) {
        this.x = x;
        this.y = y;
        return this;
    }

    /** Radians, clockwise on a canvas. */
    public float rotation() {
        return (float) rotation;
    }

    public Node rotation(double radians) {
        rotation = radians;
        return this;
    }

    public float scaleX() {
        return (float) scaleX;
    }

    public float scaleY() {
        return (float) scaleY;
    }

    public Node scale(double x, double y) {
        scaleX = x;
        scaleY = y;
        return this;
    }

    public float alpha() {
        return (float) alpha;
    }

    public Node alpha(double alpha) {
        this.alpha = alpha;
        return this;
    }

    /** The width before scaling. */
    public float width() {
        return width;
    }

    public float height() {
        return height;
    }

    public Node size(float width, float height) {
        this.width = width;
        this.height = height;
        return this;
    }

    public Frame frame() {
        return frame;
    }

    public Node frame(Frame frame) {
        this.frame = frame;
        return this;
    }

    public boolean visible() {
        return !hidden;
    }

    public Node visible(boolean visible) {
        hidden = !visible;
        return this;
    }

    public float speed() {
        return (float) speed;
    }

    /** Multiplies the time of this node and all below it. */
    public Node speed(double speed) {
        this.speed = Action.notNegative("A node's speed", speed);
        return this;
    }

    public boolean paused() {
        return paused;
    }

    /** Stops the time of this node and all below it. */
    public Node paused(boolean paused) {
        this.paused = paused;
        return this;
    }

    /** The opacity to draw with: the product of the alphas up to the root, and 0 if any of those nodes is hidden. */
    public float sceneAlpha() {
        return hidden ? 0 : alpha() * (parent == null ? 1 : parent.sceneAlpha());
    }

    /** Turns x, y pairs in this node's own space into the root's parent's space, in place, and returns them. */
    public float[] toScene(float... points) {
        double cos = Math.cos(rotation);
        double sin = Math.sin(rotation);
        for (int i = 0; i + 1 < points.length; i += 2) {
            double u = points[i] * scaleX;
            double v = points[i + 1] * scaleY;
            points[i] = (float) (x + u * cos - v * sin);
            points[i + 1] = (float) (y + u * sin + v * cos);
        }
        return parent == null ? points : parent.toScene(points);
    }

    /** Makes a node the last child of this one, taking it from any other parent, and returns the child. */
    public Node add(Node child) {
        for (Node above = this; above != null; above = above.parent) {
            if (above.equals(child)) {
                throw new IllegalArgumentException("A node cannot be put inside itself.");
            }
        }
        child.removeFromParent();
        if (children == null) {
            children = new ArrayList<>();
        }
        children.add(child);
        child.parent = this;
        walked = null;
        return child;
    }

    public Optional<Node> parent() {
        return Optional.ofNullable(parent);
    }

    /** The children as they are now, in the order of their adding. */
    public List<Node> children() {
        return List.of(walk());
    }

    public Optional<Node> child(String name) {
        return Arrays.stream(walk()).filter(child -> child.name.equals(name)).findFirst();
    }

    /** Takes the node out of the tree. Its actions rest until it is added again. */
    public void removeFromParent() {
        if (parent != null && parent.children != null) {
            parent.children.remove(this);
            parent.walked = null;
            parent = null;
        }
    }

    /** Takes the node out of the tree for good, and cancels its actions and those of all below it. */
    public void destroy() {
        destroyed = true;
        removeFromParent();
        removeAllActions();
        for (Node child : walk()) {
            child.destroy();
        }
    }

    public boolean destroyed() {
        return destroyed;
    }

    /** Starts an action with the next tick, beside any others. */
    public Run run(Action action) {
        return start(new Run(this, action, null));
    }

    /** Starts an action in place of any that runs under the same key. */
    public Run run(String key, Action action) {
        removeAction(key);
        return start(new Run(this, action, key));
    }

    public Optional<Action> action(String key) {
        return keyed(key).map(run -> run.action);
    }

    public boolean hasActions() {
        return first != null;
    }

    public void removeAction(String key) {
        keyed(key).ifPresent(Run::cancel);
    }

    public void removeAllActions() {
        List<Run> runs = new ArrayList<>();
        for (Run run = first; run != null; run = run.next) {
            runs.add(run);
        }
        runs.forEach(Run::cancel);
    }

    /** Lets time pass for this node and all below it. Call it on the root, once a frame. */
    public void tick(double seconds) {
        pass(Action.notNegative("A tick", seconds));
    }

    private void pass(double seconds) {
        double own = seconds * speed;
        if (paused || own <= 0) {
            return;
        }
        long before = started;
        // Children go first, so that an action started on one of them gets only what is left of the tick.
        for (Node child : walk()) {
            if (equals(child.parent)) {
                child.pass(own);
            }
        }
        for (Run run = first; run != null && run.number < before; run = run.next) {
            play(run, own);
        }
    }

    /** Starts an action that is already {@code seconds} of the parent's time old. */
    void runLate(Action action, double seconds) {
        Run run = run(action);
        if (!paused && seconds * speed > 0) {
            play(run, seconds * speed);
        }
    }

    private void play(Run run, double seconds) {
        if (run.state() == Run.State.RUNNING) {
            playing = run;
            double left = run.runner.advance(this, seconds);
            playing = null;
            if (interrupted) {
                interrupted = false;
            } else if (left != Runner.RUNNING) {
                run.end(Run.State.COMPLETED);
            }
        }
    }

    private Run start(Run run) {
        run.number = started++;
        if (first == null) {
            first = run;
        } else {
            Run last = first;
            while (last.next != null) {
                last = last.next;
            }
            last.next = run;
        }
        if (destroyed) {
            run.cancel();
        }
        return run;
    }

    /** Unlinks a run. It keeps its own link, by which a tick that stands on it goes on. */
    void forget(Run run) {
        interrupted |= run.equals(playing);
        if (run.equals(first)) {
            first = run.next;
        }
        for (Run before = first; before != null; before = before.next) {
            if (run.equals(before.next)) {
                before.next = run.next;
            }
        }
    }

    private Optional<Run> keyed(String key) {
        Run run = first;
        while (run != null && !key.equals(run.key)) {
            run = run.next;
        }
        return Optional.ofNullable(run);
    }

    private Node[] walk() {
        if (walked == null) {
            walked = children == null ? CHILDLESS : children.toArray(CHILDLESS);
        }
        return walked;
    }
}
