package proofplay.rules.orbit;

import java.util.List;

/** Which of a team's satellites the next order moves. */
public sealed interface Selection {
    Selection ALL = new All();
    Selection NONE = new None();

    Object toTree();

    /** Every one. */
    record All() implements Selection {
        @Override
        public Object toTree() {
            return "all";
        }
    }

    /** Not one. */
    record None() implements Selection {
        @Override
        public Object toTree() {
            return "none";
        }
    }

    /** Those that orbit a planet, or are on their way to its orbit. */
    record Around(int planet) implements Selection {
        @Override
        public Object toTree() {
            return planet;
        }
    }

    /** Those within a circle, in units. */
    record Circle(int x, int y, int radius) implements Selection {
        public static final int MAX_RADIUS = 20_000;

        @Override
        public Object toTree() {
            return List.of(x, y, radius);
        }
    }
}
