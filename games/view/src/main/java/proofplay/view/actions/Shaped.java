package proofplay.view.actions;

/** Bends the time of a sequence, group or repeat by a timing mode, which may run it backward or past its ends. */
final class Shaped extends Runner {
    /** The parts stop this short of their end until the time is up, so that an overshoot does not finish them early. */
    private static final double SHORT = 10 * SLACK;

    private final Runner parts;
    private final Timing timing;
    private final double duration;
    private double elapsed;
    private double played;
    private boolean beyond;
    private boolean ended;

    /** Makes the runner of the parts. */
    interface Parts {
        Runner runner(boolean rewinds);
    }

    private Shaped(Runner parts, Timing timing, double duration) {
        this.parts = parts;
        this.timing = timing;
        this.duration = duration;
    }

    static Runner of(Timing timing, double duration, boolean rewinds, Parts parts) {
        return Easing.LINEAR.equals(timing) || duration <= SHORT
                ? parts.runner(rewinds)
                : new Shaped(parts.runner(true), timing, duration);
    }

    @Override
    double advance(Node node, double seconds) {
        double left = elapsed + seconds - duration;
        if (left < -SLACK) {
            elapsed += seconds;
            seek(node, 0);
            return RUNNING;
        }
        elapsed = duration;
        settle(node);
        // Random waits can make the parts end before or after the time that the curve spans.
        double rest = duration - played + Math.max(0, left);
        double over = ended ? rest : parts.advance(node, rest);
        played = duration;
        ended = over != RUNNING;
        return ended ? Math.min(over, Math.max(0, left)) : RUNNING;
    }

    @Override
    double retreat(Node node, double seconds) {
        double back = Math.min(seconds, elapsed);
        elapsed -= back;
        seek(node, 0);
        return seconds - back;
    }

    @Override
    void overshoot(Node node, double seconds) {
        seek(node, seconds);
    }

    @Override
    void reset() {
        elapsed = 0;
        played = 0;
        beyond = false;
        ended = false;
        parts.reset();
    }

    @Override
    void cancel(Node node) {
        parts.cancel(node);
    }

    private void seek(Node node, double extra) {
        double wanted = duration * timing.at(elapsed / duration) + extra;
        double within = Math.max(0, Math.min(duration - SHORT, wanted));
        settle(node);
        if (within < played) {
            parts.retreat(node, played - within);
            ended = false;
        } else if (!ended) {
            ended = parts.advance(node, within - played) != RUNNING;
        }
        played = within;
        if (wanted != within && !node.interrupted) {
            beyond = true;
            parts.overshoot(node, wanted - within);
        }
    }

    private void settle(Node node) {
        if (beyond) {
            beyond = false;
            parts.overshoot(node, 0);
        }
    }
}
