package proofplay.view;

import java.util.List;

/** A picture with each of the {@link Canvas}'s shapes in a cell of its own, to hold one back end against another. */
public final class TestCard {
    public static final int CELL = 80;
    public static final int COLUMNS = 8;
    public static final int ROWS = 5;

    /** Fonts differ between back ends, so in this row only the place of the ink can be compared. */
    public static final int TEXT_ROW = ROWS - 1;

    private static final int HALF_CLEAR = 0x80ffc857;
    private static final float TURN = (float) (2 * Math.PI);

    /** Draws in the cell whose top left corner is given. */
    private interface Cell {
        void paint(Canvas canvas, float x, float y);
    }

    private static final List<Cell> SHAPES = List.of(
            (canvas, x, y) -> canvas.rect(x + 10, y + 20, 60, 40, 0, Palette.ROSE),
            (canvas, x, y) -> canvas.rect(x + 10, y + 10, 60, 60, 16, Palette.CYAN),
            (canvas, x, y) -> canvas.rect(x + 10, y + 30, 60, 20, 100, Palette.TEXT),
            (canvas, x, y) -> canvas.rect(x + 10, y + 10, 60, 60, 0, HALF_CLEAR),
            (canvas, x, y) -> canvas.rect(x + 60, y + 10, -40, 60, 0, Palette.TEXT),
            (canvas, x, y) -> canvas.gradient(x + 10, y + 10, 60, 60, Palette.ROSE, Palette.CYAN),
            (canvas, x, y) -> canvas.gradient(x + 10, y + 10, 60, 60, Palette.TEXT, Palette.fade(Palette.TEXT, 0)),
            (canvas, x, y) -> canvas.gradient(x + 10, y + 10, 60, 60, HALF_CLEAR, Palette.CYAN),
            (canvas, x, y) -> canvas.circle(x + 40, y + 40, 30, Palette.AMBER),
            (canvas, x, y) -> canvas.circle(x + 40, y + 40, 2, Palette.TEXT),
            (canvas, x, y) -> canvas.ring(x + 40, y + 40, 26, 10, Palette.ROSE),
            (canvas, x, y) -> canvas.ring(x + 40, y + 40, 30, 1, Palette.TEXT),
            (canvas, x, y) -> canvas.ring(x + 40, y + 40, 30, 0, Palette.TEXT),
            (canvas, x, y) -> canvas.glow(x + 40, y + 40, 38, Palette.TEXT),
            (canvas, x, y) -> canvas.glow(x + 40, y + 40, 38, HALF_CLEAR),
            (canvas, x, y) -> canvas.glow(x + 40, y + 40, 0, Palette.TEXT),
            (canvas, x, y) -> canvas.line(x + 18, y + 62, x + 62, y + 18, 16, Palette.CYAN),
            (canvas, x, y) -> canvas.line(x + 10, y + 20, x + 70, y + 50, 1, Palette.TEXT),
            (canvas, x, y) -> canvas.line(x + 40, y + 40, x + 40, y + 40, 30, Palette.TEXT),
            (canvas, x, y) -> canvas.line(x + 20, y + 40, x + 60, y + 40, 24, HALF_CLEAR),
            (canvas, x, y) -> canvas.arc(x + 40, y + 40, 26, 10, 0, TURN / 4, Palette.TEXT),
            (canvas, x, y) -> canvas.arc(x + 40, y + 40, 26, 10, 0, -TURN * 0.6f, Palette.ROSE),
            (canvas, x, y) -> canvas.arc(x + 40, y + 40, 26, 14, TURN / 8, TURN / 2, HALF_CLEAR),
            (canvas, x, y) -> canvas.arc(x + 40, y + 40, 26, 14, 0, 0, Palette.TEXT),
            (canvas, x, y) ->
                    canvas.polygon(new float[] {x + 10, y + 70, x + 40, y + 10, x + 70, y + 70}, Palette.AMBER),
            (canvas, x, y) -> canvas.polygon(
                    new float[] {x + 70, y + 70, x + 40, y + 10, x + 10, y + 70, x + 40, y + 40}, Palette.CYAN),
            (canvas, x, y) -> canvas.polygon(
                    new float[] {x + 10, y + 10, x + 70, y + 10, x + 40, y + 40, x + 70, y + 70, x + 10, y + 70},
                    HALF_CLEAR),
            (canvas, x, y) -> canvas.polygon(new float[0], Palette.TEXT),
            (canvas, x, y) -> canvas.particles(
                    new float[] {x + 20, y + 20, x + 60, y + 30, x + 30, y + 60, x + 60, y + 60}, 3, 9, Palette.TEXT),
            (canvas, x, y) -> canvas.particles(
                    new float[] {x + 20, y + 20, x + 60, y + 30, x + 30, y + 60}, 3, 1.5f, Palette.TEXT),
            (canvas, x, y) -> canvas.particles(new float[] {x + 32, y + 40, x + 48, y + 40}, 2, 16, HALF_CLEAR),
            (canvas, x, y) -> Icon.EDIT.paint(canvas, x + 40, y + 40, 64, Palette.TEXT));

    private TestCard() {}

    /** On a canvas of {@link #COLUMNS} by {@link #ROWS} cells. */
    public static void paint(Canvas canvas) {
        canvas.rect(0, 0, canvas.width(), canvas.height(), 0, Palette.NIGHT);
        for (int cell = 0; cell < SHAPES.size(); cell++) {
            int row = cell / COLUMNS;
            SHAPES.get(cell).paint(canvas, cell % COLUMNS * CELL, row * CELL);
        }
        float y = (TEXT_ROW + 0.5f) * CELL;
        canvas.text("H", 40, y, 30, Canvas.Align.LEFT, Palette.TEXT);
        canvas.text("H", CELL + 40, y, 30, Canvas.Align.CENTER, Palette.TEXT);
        canvas.text("H", 2 * CELL + 40, y, 30, Canvas.Align.RIGHT, Palette.TEXT);
        canvas.text("HH", 3 * CELL + 40 - canvas.textWidth("HH", 20) / 2, y, 20, Canvas.Align.LEFT, Palette.TEXT);
    }
}
