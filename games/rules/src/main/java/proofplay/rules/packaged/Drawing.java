package proofplay.rules.packaged;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.wasm.Engine;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.Sandbox;
import proofplay.rules.wasm.Trap;

/** The calls that a module made to draw one picture, in its own units. They are kept, so that a painter can place and repeat them. */
public final class Drawing {
    private static final int MOST_CORNERS = 64;

    private final List<Shape> shapes = new ArrayList<>();
    private @Nullable Shape focus;

    /** One call, with its arguments as docs/game-interface.md lists them. */
    public static final class Shape {
        private final Import kind;
        private final double[] arguments;
        private String text = "";
        private float[] corners = {};

        private Shape(Import kind, double[] arguments) {
            this.kind = kind;
            this.arguments = arguments.clone();
        }

        public Import kind() {
            return kind;
        }

        public float number(int index) {
            return (float) arguments[index];
        }

        public int color(int index) {
            return (int) arguments[index];
        }

        /** A label's words, or a sprite's name. */
        public String text() {
            return text;
        }

        /** A polygon's x, y pairs. */
        public float[] corners() {
            return corners.clone();
        }
    }

    /** {@code sounds} is told of each tone. */
    Drawing(Sandbox sandbox, Export function, int first, int second, Engine.Host sounds) {
        sandbox.call(function, first, second, 0, (kind, arguments) -> {
            if (kind == Import.TONE) {
                return sounds.call(kind, arguments);
            }
            add(sandbox, new Shape(kind, arguments));
            return 0;
        });
    }

    public List<Shape> shapes() {
        return Collections.unmodifiableList(shapes);
    }

    /** Whether it has shapes, and the last argument of each, its colour, is wholly transparent. */
    public boolean isInvisible() {
        return !shapes.isEmpty()
                && shapes.stream()
                        .allMatch(shape -> shape.color(shape.kind.signature().indexOf(':') - 1) >>> 24 == 0);
    }

    /** Whether a shape other than a polygon is placed right of or below a level of this size. */
    public boolean liesBeyond(int width, int height) {
        return shapes.stream().filter(shape -> shape.kind != Import.POLYGON).anyMatch(shape -> {
            int x = shape.kind == Import.LABEL || shape.kind == Import.SPRITE ? 1 : 0;
            return shape.number(x) > width || shape.number(x + 1) > height;
        });
    }

    /** The last call of {@link Import#FOCUS}. */
    public Optional<Shape> focus() {
        return Optional.ofNullable(focus);
    }

    private void add(Sandbox sandbox, Shape shape) {
        int address = (int) shape.arguments[0];
        switch (shape.kind) {
            case FOCUS -> {
                focus = shape;
                return;
            }
            case LABEL, SPRITE -> shape.text = sandbox.message(address);
            case POLYGON -> shape.corners = corners(sandbox, address, (int) shape.arguments[1]);
            default -> {}
        }
        shapes.add(shape);
    }

    private static float[] corners(Sandbox sandbox, int address, int count) {
        if (count < 3 || count > MOST_CORNERS) {
            throw Trap.misuse("draw a polygon that does not have 3 to " + MOST_CORNERS + " corners");
        }
        byte[] bytes = new byte[8 * count];
        sandbox.read(address, bytes, bytes.length);
        float[] corners = new float[2 * count];
        for (int i = 0; i < corners.length; i++) {
            int bits = 0;
            for (int part = 3; part >= 0; part--) {
                bits = bits << 8 | (bytes[4 * i + part] & 0xff);
            }
            corners[i] = Float.intBitsToFloat(bits);
        }
        return corners;
    }
}
