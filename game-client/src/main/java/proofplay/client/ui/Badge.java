package proofplay.client.ui;

import org.jspecify.annotations.Nullable;
import proofplay.client.backend.GdxCanvas;
import proofplay.rules.Medal;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Easing;

/** A medal that springs into place, in a burst of sparks. Its stars tell its rank without its colour. */
public final class Badge extends Item {
    private static final int SPARKS = 12;

    private final @Nullable Medal medal;

    /** With no medal it is a tick. */
    public Badge(@Nullable Medal medal) {
        this.medal = medal;
        node.scale(0, 0)
                .run(Actions.group(
                        Actions.scaleTo(1, 0.5).timing(Easing.OUT_BACK),
                        Actions.moveToX(1, 0.9).easeOut(),
                        Actions.fadeOut(0.9).easeIn()));
    }

    static void draw(Canvas canvas, float x, float y, float radius, @Nullable Medal medal) {
        int color = medal == null
                ? Palette.GO
                : switch (medal) {
                    case GOLD -> Palette.AMBER;
                    case SILVER -> 0xffd5dcec;
                    case BRONZE -> 0xffd9905a;
                };
        canvas.circle(x, y, radius * 1.1f, Palette.NIGHT);
        canvas.circle(x, y, radius, color);
        canvas.ring(x, y, radius * 0.84f, radius * 0.06f, Palette.fade(Palette.NIGHT, 0.35f));
        if (medal == null) {
            canvas.line(x - radius * 0.4f, y, x - radius * 0.1f, y + radius * 0.3f, radius * 0.2f, Palette.NIGHT);
            canvas.line(
                    x - radius * 0.1f,
                    y + radius * 0.3f,
                    x + radius * 0.42f,
                    y - radius * 0.3f,
                    radius * 0.2f,
                    Palette.NIGHT);
            return;
        }
        int stars = medal == Medal.GOLD ? 3 : medal == Medal.SILVER ? 2 : 1;
        for (int star = 0; star < stars; star++) {
            double angle = stars == 2 ? star * Math.PI : star * 2 * Math.PI / 3 - Math.PI / 2;
            float out = stars == 1 ? 0 : radius * 0.37f;
            star(
                    canvas,
                    x + out * (float) Math.cos(angle),
                    y + out * (float) Math.sin(angle),
                    radius * (stars == 1 ? 0.55f : 0.36f));
        }
    }

    @Override
    public float getPrefHeight() {
        return 76;
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        float x = box().centerX();
        float y = box().centerY();
        for (int spark = 0; spark < SPARKS; spark++) {
            double angle = 2 * Math.PI * spark / SPARKS;
            float out = (spark % 2 == 0 ? 110 : 75) * node.x();
            canvas.circle(
                    x + out * (float) Math.cos(angle),
                    y + out * (float) Math.sin(angle),
                    4,
                    Palette.fade(spark % 2 == 0 ? Palette.AMBER : Palette.ROSE, node.alpha()));
        }
        draw(canvas, x, y, Math.max(1, 34 * node.scaleX()), medal);
    }

    private static void star(Canvas canvas, float x, float y, float radius) {
        float[] points = new float[20];
        for (int i = 0; i < 10; i++) {
            float out = i % 2 == 0 ? radius : radius * 0.45f;
            points[2 * i] = x + out * (float) Math.sin(i * Math.PI / 5);
            points[2 * i + 1] = y - out * (float) Math.cos(i * Math.PI / 5);
        }
        canvas.polygon(points, Palette.NIGHT);
    }
}
