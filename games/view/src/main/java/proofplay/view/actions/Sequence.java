package proofplay.view.actions;

import java.util.ArrayList;
import java.util.List;

/** Runs actions in turn, handing what is left of a tick from each to the next. */
record Sequence(List<Action> actions) implements Recipe {
    @Override
    public double duration() {
        return actions.stream().mapToDouble(Action::duration).sum();
    }

    @Override
    public Recipe reversed() {
        List<Action> back = new ArrayList<>();
        actions.forEach(action -> back.add(0, action.reversed()));
        return new Sequence(back);
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return Shaped.of(
                timing,
                duration() / rate,
                rewinds,
                back -> new InTurn(
                        actions.stream().map(part -> part.runner(rate, back)).toArray(Runner[]::new)));
    }

    private static final class InTurn extends Runner {
        private final Runner[] parts;
        private int index;

        InTurn(Runner[] parts) {
            this.parts = parts;
        }

        @Override
        double advance(Node node, double seconds) {
            double left = seconds;
            while (index < parts.length) {
                left = parts[index].advance(node, left);
                if (left == RUNNING || node.interrupted) {
                    return RUNNING;
                }
                index++;
            }
            return left;
        }

        @Override
        double retreat(Node node, double seconds) {
            double left = index < parts.length ? parts[index].retreat(node, seconds) : seconds;
            while (left > 0 && index > 0) {
                left = parts[--index].retreat(node, left);
            }
            return left;
        }

        @Override
        void overshoot(Node node, double seconds) {
            if (index < parts.length) {
                parts[index].overshoot(node, seconds);
            }
        }

        @Override
        void reset() {
            index = 0;
            for (Runner part : parts) {
                part.reset();
            }
        }

        @Override
        void cancel(Node node) {
            if (index < parts.length) {
                parts[index].cancel(node);
            }
        }
    }
}
