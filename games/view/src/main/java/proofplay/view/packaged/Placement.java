package proofplay.view.packaged;

import proofplay.view.edit.Spot;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Navigation.Box;

/** Where a module's units lie on a canvas: its 0, 0 at {@code left}, {@code top}, and so many pixels to a unit. */
record Placement(float left, float top, float scale) {
    private static final float LARGEST_LEVEL_SHARE = 0.24f;

    /** The whole level in the middle of a box. A tiny level is not blown up to fill it. */
    static Placement fitting(Box room, int width, int height) {
        float scale = Math.min(room.width() / width, room.height() / height);
        scale = Math.min(scale, LARGEST_LEVEL_SHARE * Math.min(room.width(), room.height()));
        // Whole pixels leave no seams between cells.
        scale = scale > 6 ? (float) Math.floor(scale) : Math.max(scale, 0.001f);
        return new Placement(
                Math.round(room.centerX() - width * scale / 2), Math.round(room.centerY() - height * scale / 2), scale);
    }

    /** At a scale, with a point as near the middle as the level's edges allow. */
    static Placement following(Box room, int width, int height, float x, float y, float scale) {
        return new Placement(
                along(room.x(), room.width(), width * scale, x * scale),
                along(room.y(), room.height(), height * scale, y * scale),
                scale);
    }

    float x(float units) {
        return left + units * scale;
    }

    float y(float units) {
        return top + units * scale;
    }

    Spot cell(float x, float y) {
        return new Spot((int) Math.floor((x - left) / scale), (int) Math.floor((y - top) / scale));
    }

    private static float along(float start, float room, float length, float point) {
        return Math.round(
                start + (length <= room ? (room - length) / 2 : Viewport.within(room / 2 - point, room - length, 0)));
    }
}
