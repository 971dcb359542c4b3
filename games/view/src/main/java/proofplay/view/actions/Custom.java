package proofplay.view.actions;

/** Calls a step on every tick of its duration. */
record Custom(double duration, Step step) implements Recipe {
    Custom {
        Action.notNegative("A duration", duration);
    }

    @Override
    public Recipe reversed() {
        return this;
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return new Tween(timing, duration / rate) {
            @Override
            void apply(Node node, double progress, double change) {
                step.apply(node, progress, change);
            }
        };
    }
}
