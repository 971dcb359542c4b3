package proofplay.view.actions;

import java.util.Arrays;
import java.util.List;

/** Starts actions together, and lasts as long as the longest. */
record Group(List<Action> actions) implements Recipe {
    @Override
    public double duration() {
        return actions.stream().mapToDouble(Action::duration).max().orElse(0);
    }

    @Override
    public Recipe reversed() {
        return new Group(actions.stream().map(Action::reversed).toList());
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return Shaped.of(
                timing,
                duration() / rate,
                rewinds,
                back -> new Together(
                        actions.stream().map(part -> part.runner(rate, back)).toArray(Runner[]::new)));
    }

    private static final class Together extends Runner {
        private final Runner[] parts;

        /** The seconds since each part ended, or RUNNING. */
        private final double[] idle;

        private double elapsed;

        Together(Runner[] parts) {
            this.parts = parts;
            idle = new double[parts.length];
            Arrays.fill(idle, RUNNING);
        }

        @Override
        double advance(Node node, double seconds) {
            double left = seconds;
            for (int i = 0; i < parts.length; i++) {
                if (node.interrupted) {
                    return RUNNING;
                }
                idle[i] = idle[i] == RUNNING ? parts[i].advance(node, seconds) : idle[i] + seconds;
                if (idle[i] < left) {
                    left = idle[i];
                }
            }
            double used = left == RUNNING ? seconds : seconds - left;
            elapsed += used;
            for (int i = 0; left > 0 && i < parts.length; i++) {
                idle[i] -= left;
            }
            return left;
        }

        @Override
        double retreat(Node node, double seconds) {
            double back = Math.min(seconds, elapsed);
            elapsed -= back;
            for (int i = 0; i < parts.length; i++) {
                if (idle[i] >= back) {
                    idle[i] -= back;
                } else {
                    parts[i].retreat(node, back - Math.max(0, idle[i]));
                    idle[i] = RUNNING;
                }
            }
            return seconds - back;
        }

        @Override
        void overshoot(Node node, double seconds) {
            for (int i = 0; i < parts.length; i++) {
                if (idle[i] == RUNNING) {
                    parts[i].overshoot(node, seconds);
                }
            }
        }

        @Override
        void reset() {
            elapsed = 0;
            Arrays.fill(idle, RUNNING);
            for (Runner part : parts) {
                part.reset();
            }
        }

        @Override
        void cancel(Node node) {
            for (int i = 0; i < parts.length; i++) {
                if (idle[i] == RUNNING) {
                    parts[i].cancel(node);
                }
            }
        }
    }
}
