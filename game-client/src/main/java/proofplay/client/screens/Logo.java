package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import proofplay.client.backend.GdxCanvas;
import proofplay.client.ui.Item;
import proofplay.client.ui.Ui;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Path;

/** The name beside a tick of three linked nodes, along which a spark runs. */
final class Logo extends Item {
    private static final String NAME = "Proofplay";
    private static final float[] TICK = {0, 0, 26, 28, 72, -30};
    private static final int[] COLORS = {Palette.ROSE, Palette.CYAN, Palette.AMBER};

    Logo() {
        Path path = Path.through(TICK[0], TICK[1], TICK[2], TICK[3], TICK[4], TICK[5])
                .absolute();
        node.run(Actions.forever(Actions.sequence(
                Actions.fadeIn(0.2),
                Actions.followAtSpeed(path, 110),
                Actions.fadeOut(0.6),
                Actions.moveTo(0, 0, 0),
                Actions.waitFor(1.2))));
    }

    @Override
    public float getPrefHeight() {
        return 130;
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        float x = box().centerX() - (canvas.textWidth(NAME, 60) + 104) / 2;
        float y = box().y() + 48;
        for (int i = 0; i < COLORS.length; i++) {
            float nodeX = x + TICK[2 * i];
            float nodeY = y + TICK[2 * i + 1];
            if (i + 1 < COLORS.length) {
                canvas.line(nodeX, nodeY, x + TICK[2 * i + 2], y + TICK[2 * i + 3], 7, COLORS[i]);
            }
            canvas.glow(nodeX, nodeY, 34, Palette.fade(COLORS[i], 0.6f));
            canvas.circle(nodeX, nodeY, 11, COLORS[i]);
        }
        if (!ui.preferences().reducedMotion()) {
            canvas.glow(x + node.x(), y + node.y(), 30, Palette.fade(Palette.TEXT, node.alpha()));
        }
        canvas.text(NAME, x + 104, y - 2, 60, Canvas.Align.LEFT, Palette.TEXT);
        canvas.text(
                tr("Every level here can be beaten."), box().centerX(), y + 66, 18, Canvas.Align.CENTER, Palette.MUTED);
    }
}
