package proofplay.view.actions;

import java.util.function.ObjDoubleConsumer;

/** Does something once and takes no time. Each effect is given the seconds that are left of the tick. */
record Instant(ObjDoubleConsumer<Node> effect, ObjDoubleConsumer<Node> reverse) implements Recipe {
    @Override
    public double duration() {
        return 0;
    }

    @Override
    public Recipe reversed() {
        return new Instant(reverse, effect);
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return new Runner() {
            private boolean done;

            @Override
            double advance(Node node, double seconds) {
                if (!done) {
                    done = true;
                    effect.accept(node, seconds);
                }
                return seconds;
            }

            @Override
            double retreat(Node node, double seconds) {
                return seconds;
            }

            @Override
            void overshoot(Node node, double seconds) {}

            @Override
            void reset() {
                done = false;
            }
        };
    }
}
