package proofplay.view.actions;

import java.util.function.DoubleSupplier;

/** Idles for {@code duration}, give or take half of {@code range}, drawn anew for each run. */
record Wait(double duration, double range, DoubleSupplier random) implements Recipe {
    Wait {
        Action.notNegative("A duration", duration);
        Action.notNegative("A range", range);
    }

    static Wait of(double duration) {
        return new Wait(duration, 0, () -> 0);
    }

    @Override
    public Recipe reversed() {
        return this;
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return new Tween(timing, duration / rate) {
            @Override
            void begin(Node node) {
                lastFor(Math.max(0, duration + range * (random.getAsDouble() - 0.5)) / rate);
            }
        };
    }
}
