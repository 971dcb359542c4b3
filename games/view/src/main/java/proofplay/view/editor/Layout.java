package proofplay.view.editor;

import proofplay.view.Play;
import proofplay.view.input.Navigation.Box;

/** Where the editor's panels lie on a canvas. Nothing here depends on fonts. */
record Layout(float width, float height, int tiles, boolean hasOverview) {
    static final float TOP = Play.TOP_BAR;
    static final float RAIL = 52;

    private static final float NARROW = 820;
    private static final float SHEET = 292;
    private static final float LARGEST_TILE = 62;
    private static final float SMALLEST_TILE = 50;
    private static final float OVERVIEW = 38;

    /** Then the side panel opens over the level, and buttons have no words. */
    boolean isNarrow() {
        return width < NARROW;
    }

    Box palette() {
        float tall = rows() * side() + 6;
        return new Box(0, height - tall, width, tall);
    }

    Box tile(int index) {
        int across = across();
        int inRow = Math.min(across, tiles - index / across * across);
        int row = index / across;
        return new Box(
                        (width - inRow * side()) / 2 + index % across * side(),
                        palette().y() + 1 + row * side(),
                        side(),
                        side())
                .grow(-3);
    }

    /** The line of help. */
    Box status() {
        float tall = isNarrow() ? 38 : 30;
        return new Box(0, palette().y() - tall, width, tall);
    }

    Box rail() {
        return new Box(0, TOP, RAIL, status().y() - TOP);
    }

    Box sheet() {
        return new Box(width - SHEET, TOP, SHEET, status().y() - TOP);
    }

    Box overview() {
        Box stage = stage();
        return new Box(stage.x(), stage.bottom(), stage.width(), OVERVIEW);
    }

    /** What is left for the level. */
    Box stage() {
        return new Box(
                RAIL, TOP, width - RAIL - (isNarrow() ? 0 : SHEET), status().y() - TOP - (hasOverview ? OVERVIEW : 0));
    }

    private int rows() {
        return (int) Math.ceil(tiles * SMALLEST_TILE / Math.max(SMALLEST_TILE, width - 8));
    }

    private int across() {
        return (tiles + rows() - 1) / rows();
    }

    private float side() {
        return Math.min(LARGEST_TILE, (float) Math.floor((width - 8) / across()));
    }
}
