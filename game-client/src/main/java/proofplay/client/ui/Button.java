package proofplay.client.ui;

import proofplay.client.backend.GdxCanvas;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** A caption that does something. */
public final class Button extends Pressable {
    private final Runnable action;
    private String text;
    private int color = Palette.RAISED;
    private int ink = Palette.TEXT;
    private float naturalWidth;

    public Button(String text, Runnable action) {
        this.text = text;
        this.action = action;
    }

    /** The likeliest choice: it stands out, and has the focus first. */
    public Button primary() {
        priority(1);
        return colors(Palette.ROSE, Palette.NIGHT);
    }

    /** One of a row of tabs. */
    public Button tab(boolean selected) {
        return selected ? colors(Palette.CYAN, Palette.NIGHT) : colors(Palette.PANEL, Palette.MUTED);
    }

    public Button colors(int plate, int letters) {
        color = plate;
        ink = letters;
        return this;
    }

    public Button onlyIf(boolean usable) {
        enable(usable);
        return this;
    }

    public void set(String caption) {
        text = caption;
    }

    @Override
    public float getMinWidth() {
        return Math.min(HEIGHT, naturalWidth);
    }

    @Override
    public float getPrefWidth() {
        return naturalWidth;
    }

    @Override
    protected void prepare(Ui ui) {
        super.prepare(ui);
        float wanted = Math.max(HEIGHT, (float) Math.ceil(ui.canvas().textWidth(text, TEXT_SIZE)) + 32);
        if (wanted != naturalWidth) {
            naturalWidth = wanted;
            invalidateHierarchy();
        }
    }

    @Override
    protected void trigger(float x) {
        action.run();
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        plate(canvas, enabled() ? color : Palette.fade(Palette.RAISED, 0.35f));
        caption(
                canvas,
                text,
                box().centerX(),
                box().width() - 12,
                Canvas.Align.CENTER,
                enabled() ? ink : Palette.fade(Palette.MUTED, 0.5f));
    }
}
