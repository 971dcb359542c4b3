package proofplay.view.actions;

/** Takes a node along a path. */
record Follow(Path path, double duration) implements Recipe {
    Follow {
        Action.notNegative("A duration", duration);
    }

    @Override
    public Recipe reversed() {
        return new Follow(path.reversed(), duration);
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return new Tween(timing, duration / rate) {
            private double originX;
            private double originY;

            @Override
            void begin(Node node) {
                originX = node.x;
                originY = node.y;
            }

            @Override
            void apply(Node node, double progress, double change) {
                path.place(node, originX, originY, progress);
            }
        };
    }
}
