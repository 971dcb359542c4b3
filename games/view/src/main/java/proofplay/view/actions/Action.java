package proofplay.view.actions;

/** A recipe for animating a node, made by {@link Actions}. It is immutable, so any number of nodes can run it at once. */
public final class Action {
    private final Recipe recipe;
    private final Timing timing;
    private final double speed;

    Action(Recipe recipe) {
        this(recipe, Easing.LINEAR, 1);
    }

    private Action(Recipe recipe, Timing timing, double speed) {
        this.recipe = recipe;
        this.timing = timing;
        this.speed = speed;
    }

    /** Seconds on a node of speed 1: infinite if it never ends, and with a random wait counted at its mean. */
    public double duration() {
        return recipe.duration() / speed;
    }

    /** This action at another pace. It shapes the whole of a sequence, group or repeat, and each round of a forever. */
    public Action timing(Timing timing) {
        if (recipe instanceof Repeat repeat && repeat.endless()) {
            return new Action(repeat.shapingEachRound(timing), Easing.LINEAR, speed);
        }
        if (Double.isInfinite(duration()) && !Easing.LINEAR.equals(timing)) {
            throw new IllegalArgumentException("A timing mode cannot shape a sequence or group that never ends.");
        }
        return new Action(recipe, timing, speed);
    }

    public Action linear() {
        return timing(Easing.LINEAR);
    }

    public Action easeIn() {
        return timing(Defaults.get().easeIn());
    }

    public Action easeOut() {
        return timing(Defaults.get().easeOut());
    }

    public Action easeInOut() {
        return timing(Defaults.get().easeInOut());
    }

    /** This action at another speed: at 2 it takes half its time. */
    public Action speed(double speed) {
        return new Action(recipe, timing, positive("An action's speed", speed));
    }

    /** The action that undoes this one, with the same timing mode and speed. A "to" action idles instead. */
    public Action reversed() {
        return new Action(recipe.reversed(), timing, speed);
    }

    Runner runner(double rate, boolean rewinds) {
        return recipe.runner(timing, rate * speed, rewinds);
    }

    static double positive(String what, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(what + " must be above 0 and finite, but is " + value + ".");
        }
        return value;
    }

    static double notNegative(String what, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(what + " must be 0 or more and finite, but is " + value + ".");
        }
        return value;
    }
}
