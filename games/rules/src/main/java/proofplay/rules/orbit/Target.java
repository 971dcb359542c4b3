package proofplay.rules.orbit;

import java.util.List;

/** Where an order sends satellites. */
public sealed interface Target {
    Object toTree();

    /** Into a planet, which absorbs as many as it can use. */
    record Into(int planet) implements Target {
        @Override
        public Object toTree() {
            return planet;
        }
    }

    /** To gather about a point, in units. */
    record Point(int x, int y) implements Target {
        @Override
        public Object toTree() {
            return List.of(x, y);
        }
    }
}
