package proofplay.client.ui;

import org.jspecify.annotations.Nullable;
import proofplay.client.backend.GdxCanvas;
import proofplay.rules.Medal;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.input.Navigation.Box;

/** A picture with a title and a line or more beneath it, to choose. */
public final class Card extends Pressable {
    private static final float MARGIN = 8;

    private final Picture picture = new Picture();
    private final String title;

    private final Runnable action;
    private String detail;
    private float titleSize = 17;
    private int detailLines = 1;
    private float progress = -1;
    private boolean done;
    private @Nullable Medal medal;

    public Card(String title, String detail, Runnable action) {
        this.title = title;
        this.detail = detail;
        this.action = action;
    }

    public void detail(String words) {
        detail = words;
    }

    public Picture picture() {
        return picture;
    }

    /** With a heading, two lines of detail, and a bar filled from 0 to 1. */
    public Card large(float filled) {
        titleSize = 26;
        detailLines = 2;
        progress = filled;
        return this;
    }

    public Card detailLines(int lines) {
        detailLines = lines;
        return this;
    }

    /** Marks it as beaten, with a medal or else a tick. */
    public void done(@Nullable Medal earned) {
        done = true;
        medal = earned;
    }

    @Override
    protected void trigger(float x) {
        action.run();
    }

    @Override
    protected void prepare(Ui ui) {
        super.prepare(ui);
        Box box = box().grow(-MARGIN);
        float words = titleSize * 1.5f + detailLines * 19 + (progress < 0 ? 2 : 22);
        picture.place(new Box(box.x(), box.y(), box.width(), box.height() - words));
        picture.prepare(ui);
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        Box box = box().grow(-MARGIN - 4);
        plate(canvas, Palette.mix(Palette.PANEL, Palette.RAISED, 0.3f));
        picture.paint(canvas, ui);
        float y = picture.box().y() + picture.box().height() + titleSize * 0.95f;
        for (String line : Lines.wrap(canvas, title, titleSize, box.width(), 1)) {
            canvas.text(line, box.x(), y, titleSize, Canvas.Align.LEFT, Palette.TEXT);
        }
        y += titleSize * 0.55f - 6;
        for (String line : Lines.wrap(canvas, detail, 14, box.width(), detailLines)) {
            y += 19;
            canvas.text(line, box.x(), y, 14, Canvas.Align.LEFT, Palette.MUTED);
        }
        if (progress >= 0) {
            canvas.rect(box.x(), box.y() + box.height() - 8, box.width(), 6, 3, Palette.NIGHT);
            canvas.rect(box.x(), box.y() + box.height() - 8, box.width() * progress, 6, 3, Palette.AMBER);
        }
        if (done) {
            Badge.draw(canvas, box.x() + box.width() - 16, box.y() + 16, 15, medal);
        }
    }

    @Override
    protected void dispose() {
        picture.dispose();
    }
}
