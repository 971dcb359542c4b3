package proofplay.view.actions;

import java.util.Collections;
import java.util.List;

/** Runs an action {@code count} times, or for ever, with each round shaped by {@code roundTiming}. */
record Repeat(Action action, int count, Timing roundTiming) implements Recipe {
    static final int FOREVER = -1;

    boolean endless() {
        return count == FOREVER;
    }

    Repeat shapingEachRound(Timing timing) {
        return new Repeat(action, count, timing);
    }

    @Override
    public double duration() {
        if (endless()) {
            return Double.POSITIVE_INFINITY;
        }
        return count == 0 ? 0 : count * action.duration();
    }

    @Override
    public Recipe reversed() {
        return new Repeat(action.reversed(), count, roundTiming);
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        if (rewinds || !Easing.LINEAR.equals(timing)) {
            // Time that turns back needs the state of earlier rounds, so each round gets its own.
            return new Sequence(Collections.nCopies(count, action)).runner(timing, rate, rewinds);
        }
        return new Rounds(
                Easing.LINEAR.equals(roundTiming)
                        ? action.runner(rate, false)
                        : new Action(new Sequence(List.of(action)))
                                .timing(roundTiming)
                                .runner(rate, false),
                count);
    }

    private static final class Rounds extends Runner {
        private final Runner round;
        private final int count;
        private long done;

        Rounds(Runner round, int count) {
            this.round = round;
            this.count = count;
        }

        @Override
        double advance(Node node, double seconds) {
            double left = seconds;
            while (done != count) {
                left = round.advance(node, left);
                if (left == RUNNING || node.interrupted) {
                    return RUNNING;
                }
                done++;
                round.reset();
            }
            return left;
        }

        @Override
        double retreat(Node node, double seconds) {
            return round.retreat(node, seconds);
        }

        @Override
        void overshoot(Node node, double seconds) {
            round.overshoot(node, seconds);
        }

        @Override
        void reset() {
            done = 0;
            round.reset();
        }

        @Override
        void cancel(Node node) {
            round.cancel(node);
        }
    }
}
