package proofplay.client.ui;

import java.util.List;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.input.Navigation.Box;

/** Words that take the width of their cell, and end in an ellipsis when they do not fit. */
public final class Text extends Item {
    private static final float LEADING = 1.35f;

    private final float size;
    private String text;
    private int color;
    private Canvas.Align align = Canvas.Align.LEFT;
    private int mostLines = 1;
    private List<String> lines = List.of();
    private float wrappedAt = -1;

    public Text(String text, float size, int color) {
        this.text = text;
        this.size = size;
        this.color = color;
    }

    public Text align(Canvas.Align alignment) {
        align = alignment;
        return this;
    }

    public Text centered() {
        return align(Canvas.Align.CENTER);
    }

    /** Lets it grow to so many lines. */
    public Text lines(int most) {
        mostLines = most;
        return this;
    }

    public void set(String words, int ink) {
        color = ink;
        set(words);
    }

    public void set(String words) {
        wrappedAt = words.equals(text) ? wrappedAt : -1;
        text = words;
    }

    @Override
    public float getPrefHeight() {
        return (text.isEmpty() ? 0 : Math.max(1, lines.size())) * size * LEADING;
    }

    @Override
    protected void prepare(Ui ui) {
        if (wrappedAt != getWidth()) {
            wrappedAt = getWidth();
            int before = lines.size();
            lines = Lines.wrap(ui.canvas(), text, size, wrappedAt, mostLines);
            if (before != lines.size()) {
                invalidateHierarchy();
            }
        }
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        Box box = box();
        float x = switch (align) {
            case LEFT -> box.x();
            case CENTER -> box.centerX();
            case RIGHT -> box.x() + box.width();
        };
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i),
                    x,
                    box.centerY() + (i - (lines.size() - 1) / 2f) * size * LEADING,
                    size,
                    align,
                    color);
        }
    }
}
