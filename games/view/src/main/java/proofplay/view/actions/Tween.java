package proofplay.view.actions;

/** Runs an action that changes one thing smoothly. By itself it only lets the time pass. */
class Tween extends Runner {
    private final Timing timing;
    private final boolean linear;
    private double duration;
    private double elapsed;
    private double shown;
    private boolean begun;

    Tween(Timing timing, double duration) {
        this.timing = timing;
        this.linear = Easing.LINEAR.equals(timing);
        this.duration = duration;
    }

    /** Reads what the action starts from. */
    void begin(Node node) {}

    /** Shows {@code progress}, which is {@code change} more than the last one shown. */
    void apply(Node node, double progress, double change) {}

    void end(Node node) {}

    final void lastFor(double seconds) {
        duration = seconds;
    }

    @Override
    final double advance(Node node, double seconds) {
        if (!begun) {
            if (seconds == 0 && duration > 0) {
                return RUNNING;
            }
            begun = true;
            begin(node);
        }
        double left = elapsed + seconds - duration;
        if (left < -SLACK) {
            elapsed += seconds;
            show(node, progress());
            return RUNNING;
        }
        elapsed = duration;
        show(node, 1);
        end(node);
        return Math.max(0, left);
    }

    @Override
    final double retreat(Node node, double seconds) {
        double back = Math.min(seconds, elapsed);
        if (back > 0) {
            elapsed -= back;
            show(node, progress());
        }
        return seconds - back;
    }

    @Override
    final void overshoot(Node node, double seconds) {
        if (duration > 0) {
            if (!begun) {
                begun = true;
                begin(node);
            }
            show(node, progress() + seconds / duration);
        }
    }

    @Override
    final void reset() {
        elapsed = 0;
        shown = 0;
        begun = false;
    }

    private double progress() {
        return linear ? elapsed / duration : timing.at(elapsed / duration);
    }

    private void show(Node node, double progress) {
        double change = progress - shown;
        shown = progress;
        apply(node, progress, change);
    }
}
