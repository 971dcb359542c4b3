package proofplay.client.ui;

import proofplay.client.backend.GdxCanvas;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.actions.Action;
import proofplay.view.actions.Actions;
import proofplay.view.input.Bind;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;

/** An item that the pointer can click and the focus can reach. */
public abstract class Pressable extends Item implements Navigation.Target {
    static final float HEIGHT = 44;
    static final float TEXT_SIZE = 17;
    static final float RADIUS = 12;
    private static final Action LIGHT = Actions.fadeIn(0.08);
    private static final Action DIM = Actions.fadeOut(0.25);
    private static final Action BOUNCE =
            Actions.sequence(Actions.scaleTo(0, 0.04), Actions.scaleTo(1, 0.16).easeOut());

    private boolean enabled = true;
    private boolean lit;
    private int priority;

    protected Pressable() {
        node.alpha(0);
    }

    public boolean enabled() {
        return enabled;
    }

    public void enable(boolean usable) {
        enabled = usable;
    }

    @Override
    public int priority() {
        return priority;
    }

    public void priority(int rank) {
        priority = rank;
    }

    @Override
    public boolean handle(Bind intent) {
        if (intent.equals(Navigation.CONFIRM)) {
            press(box().x() + box().width());
        }
        return intent.equals(Navigation.CONFIRM);
    }

    @Override
    public float getPrefHeight() {
        return HEIGHT;
    }

    /** {@code x} is where the pointer was, or else the right edge. */
    protected abstract void trigger(float x);

    final void press(float x) {
        node.run("bounce", BOUNCE);
        trigger(x);
    }

    @Override
    protected void prepare(Ui ui) {
        if (lit != ui.highlights(this)) {
            lit = !lit;
            node.run("light", lit ? LIGHT : DIM);
        }
    }

    /** Draws the background, brighter under the pointer or focus and smaller while pressed. */
    protected final void plate(GdxCanvas canvas, int color) {
        Box box = box().grow(3 * (node.scaleX() - 1));
        canvas.rect(
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                RADIUS,
                Palette.mix(color, Palette.TEXT, 0.14f * node.alpha()));
    }

    /** One line in the middle of the item's height, made smaller and then cut short if it is too wide. */
    protected final void caption(Canvas canvas, String text, float x, float room, Canvas.Align align, int color) {
        float size = Math.clamp(
                (int) (TEXT_SIZE * room / Math.max(1, canvas.textWidth(text, TEXT_SIZE))), 13, (int) TEXT_SIZE);
        Lines.wrap(canvas, text, size, room, 1)
                .forEach(line -> canvas.text(line, x, box().centerY(), size, align, color));
    }
}
