package proofplay.view.actions;

/** Changes a property by an amount or a factor, or to a value. */
record Change(Property property, Kind kind, double u, double v, double duration) implements Recipe {
    /** Stands for the part of a property that a "to" action leaves alone. */
    static final double KEEP = Double.NaN;

    enum Kind {
        BY,
        TIMES,
        TO,
        /** To the scale at which the node has this width and height. */
        TO_SIZE,
        /** To 0 or 1, which are each other's reverse. */
        TO_LIMIT
    }

    Change {
        Action.notNegative("A duration", duration);
    }

    @Override
    public Recipe reversed() {
        return switch (kind) {
            case BY -> new Change(property, kind, -u, -v, duration);
            case TIMES -> u == 0 || v == 0 ? Wait.of(duration) : new Change(property, kind, 1 / u, 1 / v, duration);
            case TO, TO_SIZE -> Wait.of(duration);
            case TO_LIMIT -> new Change(property, kind, 1 - u, v, duration);
        };
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return kind == Kind.BY || kind == Kind.TIMES
                ? new Relative(timing, duration / rate)
                : new Absolute(timing, duration / rate);
    }

    /** Adds its own share only, so that several can change one property together. */
    private final class Relative extends Tween {
        private double byU = u;
        private double byV = v;

        Relative(Timing timing, double seconds) {
            super(timing, seconds);
        }

        @Override
        void begin(Node node) {
            if (kind == Kind.TIMES) {
                byU = property.u(node) * (u - 1);
                byV = property.v(node) * (v - 1);
            }
        }

        @Override
        void apply(Node node, double progress, double change) {
            property.add(node, byU * change, byV * change);
        }
    }

    private final class Absolute extends Tween {
        private double fromU;
        private double fromV;
        private double toU = u;
        private double toV = v;

        Absolute(Timing timing, double seconds) {
            super(timing, seconds);
        }

        @Override
        void begin(Node node) {
            fromU = property.u(node);
            fromV = property.v(node);
            if (kind == Kind.TO_SIZE) {
                toU = node.width() == 0 ? KEEP : u / node.width();
                toV = node.height() == 0 ? KEEP : v / node.height();
            }
        }

        @Override
        void apply(Node node, double progress, double change) {
            property.add(
                    node,
                    Double.isNaN(toU) ? 0 : fromU + (toU - fromU) * progress - property.u(node),
                    Double.isNaN(toV) ? 0 : fromV + (toV - fromV) * progress - property.v(node));
        }
    }
}
