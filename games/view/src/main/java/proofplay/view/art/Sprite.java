package proofplay.view.art;

import proofplay.view.Canvas;

/**
 * A picture from an atlas. Packers trim clear margins, so the patch may cover only a part of it: the part that {@code
 * left}, {@code top}, {@code width} and {@code height} give as fractions.
 *
 * @param aspect its width over its height, margins included
 */
public record Sprite(Patch patch, float left, float top, float width, float height, float aspect) {
    /** Stretches it over a rectangle. */
    public void draw(Canvas canvas, float x, float y, float across, float down, int tint) {
        canvas.image(patch, x + left * across, y + top * down, width * across, height * down, tint);
    }

    /** Draws it around a point, in its own proportions, with its longer side twice {@code radius}. */
    public void drawAround(Canvas canvas, float x, float y, float radius, int tint) {
        float across = radius * Math.min(1, aspect);
        float down = across / aspect;
        draw(canvas, x - across, y - down, 2 * across, 2 * down, tint);
    }
}
