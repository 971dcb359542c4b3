package proofplay.view.editor;

import proofplay.view.Play;
import proofplay.view.input.Navigation.Box;

/** Where the editor's panels lie on a canvas. Nothing here depends on fonts. */
record Layout(float width, float height, int tiles, boolean hasOverview, boolean sheetOpen) {
    static final float TOP = Play.TOP_BAR;
    static final float RAIL = 52;

    private static final float NARROW = 820;
    private static final float SHEET = 292;

    /** The side panel's share of the height, where it lies under the level. */
    private static final float SHEET_BELOW = 0.58f;

    private static final float LARGEST_TILE = 62;
    private static final float SMALLEST_TILE = 50;
    private static final float OVERVIEW = 38;

    /** Then the side panel shows only while it is open, and buttons have no words. */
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

    boolean showsSheet() {
        return sheetOpen || !isNarrow();
    }

    /** On an upright phone it lies under the level, and elsewhere beside it. */
    Box sheet() {
        float room = status().y() - TOP;
        float tall = Math.round(room * SHEET_BELOW);
        return isUpright()
                ? new Box(RAIL, status().y() - tall, width - RAIL, tall)
                : new Box(width - SHEET, TOP, SHEET, room);
    }

    Box overview() {
        Box stage = stage();
        return new Box(stage.x(), stage.bottom(), stage.width(), OVERVIEW);
    }

    /** What is left for the level. */
    Box stage() {
        float right = showsSheet() && !isUpright() ? sheet().x() : width;
        float bottom = showsSheet() && isUpright() ? sheet().y() : status().y();
        return new Box(RAIL, TOP, right - RAIL, bottom - TOP - (hasOverview ? OVERVIEW : 0));
    }

    private boolean isUpright() {
        return isNarrow() && height > width;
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
