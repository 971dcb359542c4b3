package proofplay.view.synapse;

import java.util.Optional;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Node;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.art.Art;
import proofplay.view.art.Sprite;

/** Draws nodes and hearts around a point, in units of their radius, without text. */
record Glyphs(Canvas canvas, Inks inks, float x, float y, float radius) {
    private static final int HEART_POINTS = 28;
    private static final float SPRITE_RADIUS = 1.15f;
    private static final float[] HEART = unitHeart();

    /** In pixels. On a smaller node, the dots for capacity could not be seen. */
    private static final float LEAST_WITH_PIPS = 7;

    /** A heart, upside down for a negative charge. */
    void heart(Charge charge, int color) {
        float up = charge == Charge.POSITIVE ? -1 : 1;
        float[] points = new float[HEART.length];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = x + radius * HEART[i];
            points[i + 1] = y + up * radius * HEART[i + 1];
        }
        canvas.polygon(points, color);
    }

    void node(Node node, boolean lit) {
        int color = lit ? Palette.AMBER : inks.of(node);
        canvas.glow(x, y, radius * (lit ? 4 : 2.3f), Palette.fade(color, lit ? 0.9f : 0.45f));
        bare(node, lit);
    }

    /** Without its glow. */
    void bare(Node node, boolean lit) {
        int color = lit ? Palette.AMBER : inks.of(node);
        // An author's own picture may tell nodes apart by colour alone.
        Optional<Sprite> own =
                inks == Inks.COLOR_BLIND || canvas.art().equals(Art.NONE) ? Optional.empty() : sprite(node, lit);
        own.ifPresentOrElse(
                sprite -> sprite.drawAround(canvas, x, y, radius * SPRITE_RADIUS, Art.AS_IS),
                () -> body(node, lit, color));
        if (radius >= LEAST_WITH_PIPS) {
            pips(-1, node.inputs());
            pips(1, node.outputs());
        }
    }

    private Optional<Sprite> sprite(Node node, boolean lit) {
        String name = node.type().word()
                + (!node.type().isCharged() ? "" : node.charge() == Charge.POSITIVE ? "-positive" : "-negative");
        return canvas.art().sprite(lit ? name + "-lit" : name, name);
    }

    private void body(Node node, boolean lit, int color) {
        canvas.art()
                .sprite("node")
                .ifPresentOrElse(
                        disc -> disc.drawAround(canvas, x, y, radius * SPRITE_RADIUS, color),
                        () -> canvas.circle(x, y, radius, color));
        switch (node.type()) {
            case EMITTER -> face(node.charge());
            case BULB -> bulb(node.charge(), lit);
            case INVERTER -> {
                stroke(-0.25f, 0.45f, -0.25f, -0.45f);
                stroke(-0.48f, -0.2f, -0.25f, -0.45f, -0.02f, -0.2f);
                stroke(0.25f, -0.45f, 0.25f, 0.45f);
                stroke(0.48f, 0.2f, 0.25f, 0.45f, 0.02f, 0.2f);
            }
            case RELAY -> {
                stroke(-0.5f, 0, 0, 0, 0.42f, -0.38f);
                stroke(0, 0, 0.42f, 0.38f);
            }
            case OR -> stroke(-0.38f, -0.34f, 0, 0.42f, 0.38f, -0.34f);
            case AND -> stroke(-0.38f, 0.34f, 0, -0.42f, 0.38f, 0.34f);
            case XOR -> {
                canvas.ring(x, y, radius * 0.52f, radius * 0.14f, Palette.NIGHT);
                stroke(-0.5f, 0, 0.5f, 0);
                stroke(0, -0.5f, 0, 0.5f);
            }
        }
    }

    private void face(Charge charge) {
        canvas.circle(x - radius * 0.33f, y - radius * 0.22f, radius * 0.13f, Palette.NIGHT);
        canvas.circle(x + radius * 0.33f, y - radius * 0.22f, radius * 0.13f, Palette.NIGHT);
        float[] mouth = new float[14];
        for (int i = 0; i < 7; i++) {
            float across = (i - 3) / 3f;
            mouth[2 * i] = across * 0.42f;
            mouth[2 * i + 1] =
                    charge == Charge.POSITIVE ? 0.5f - 0.26f * across * across : 0.24f + 0.26f * across * across;
        }
        stroke(mouth);
    }

    private void bulb(Charge charge, boolean lit) {
        canvas.rect(
                x - radius * 0.36f, y + radius * 0.92f, radius * 0.72f, radius * 0.2f, radius * 0.1f, Palette.MUTED);
        canvas.rect(
                x - radius * 0.25f, y + radius * 1.16f, radius * 0.5f, radius * 0.16f, radius * 0.08f, Palette.MUTED);
        canvas.circle(x, y, radius * 0.86f, lit ? 0xfffff4d0 : Palette.NIGHT);
        new Glyphs(canvas, inks, x, y, radius * 0.48f).heart(charge, Palette.fade(inks.of(charge), lit ? 1 : 0.7f));
    }

    /** Capacity as dots along the rim: inputs at the left, outputs at the right. */
    private void pips(int side, int count) {
        for (int i = 0; i < count; i++) {
            double angle = (i - (count - 1) / 2.0) * 0.27;
            canvas.circle(
                    x + side * radius * 1.26f * (float) Math.cos(angle),
                    y + radius * 1.26f * (float) Math.sin(angle),
                    radius * 0.11f,
                    Palette.TEXT);
        }
    }

    private static float[] unitHeart() {
        float[] points = new float[2 * HEART_POINTS];
        for (int i = 0; i < HEART_POINTS; i++) {
            double t = 2 * Math.PI * i / HEART_POINTS;
            double height = 13 * Math.cos(t) - 5 * Math.cos(2 * t) - 2 * Math.cos(3 * t) - Math.cos(4 * t) + 2;
            points[2 * i] = (float) (0.8 * Math.pow(Math.sin(t), 3) + 0.2 * Math.sin(t));
            points[2 * i + 1] = (float) height / 16;
        }
        return points;
    }

    private void stroke(float... points) {
        for (int i = 2; i < points.length; i += 2) {
            canvas.line(
                    x + points[i - 2] * radius,
                    y + points[i - 1] * radius,
                    x + points[i] * radius,
                    y + points[i + 1] * radius,
                    radius * 0.15f,
                    Palette.NIGHT);
        }
    }
}
