package proofplay.view.orbit;

import proofplay.rules.orbit.Field;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;

/** Which part of the map is on screen. It glides to where it is told to look. */
final class Camera implements Projection {
    private static final float CLOSEST = 2.5f;
    private static final float FURTHEST = 0.7f;
    private static final float GLIDE = 14;

    private final Field field;
    private final float homeX;
    private final float homeY;
    private final float mapWidth;
    private final float mapHeight;
    private float width = 1;
    private float top;
    private float bottom = 1;

    // A zoom of 1 shows the whole map, so the view survives a change of the window's size.
    private float x;
    private float y;
    private float zoom = 1;
    private float goalX;
    private float goalY;
    private float goalZoom = 1;

    Camera(OrbitLevel level) {
        field = level.field();
        float west = Float.MAX_VALUE;
        float north = Float.MAX_VALUE;
        float east = -Float.MAX_VALUE;
        float south = -Float.MAX_VALUE;
        for (Site site : level.sites()) {
            float reach = Planet.orbitRadius(site.maxLevel()) * 1.12f;
            west = Math.min(west, site.x() - reach);
            north = Math.min(north, site.y() - reach);
            east = Math.max(east, site.x() + reach);
            south = Math.max(south, site.y() + reach);
        }
        homeX = (west + east) / 2;
        homeY = (north + south) / 2;
        mapWidth = (east - west) * 1.07f;
        mapHeight = south - north;
        fit();
        x = homeX;
        y = homeY;
    }

    /** Sets the band of the canvas that the map is fitted into. */
    void frame(float canvasWidth, float bandTop, float bandBottom) {
        width = Math.max(1, canvasWidth);
        top = bandTop;
        bottom = Math.max(bandTop + 1, bandBottom);
    }

    @Override
    public float scale() {
        return wholeScale() * zoom;
    }

    @Override
    public float screenX(float mapX) {
        return width / 2 + (mapX - x) * scale();
    }

    @Override
    public float screenY(float mapY) {
        return (top + bottom) / 2 + (mapY - y) * scale();
    }

    float mapX(float screenX) {
        return x + (screenX - width / 2) / scale();
    }

    float mapY(float screenY) {
        return y + (screenY - (top + bottom) / 2) / scale();
    }

    /** From -1 at the left edge to 1 at the right, for sound. */
    float pan(float mapX) {
        return clamp(screenX(mapX) / width * 2 - 1, -1, 1) * 0.7f;
    }

    @Override
    public float driftX() {
        return x - homeX;
    }

    @Override
    public float driftY() {
        return y - homeY;
    }

    void fit() {
        goalX = homeX;
        goalY = homeY;
        goalZoom = 1;
    }

    /** Moves the map by so many pixels, at once. */
    void drag(float byX, float byY) {
        float lagX = x - goalX;
        float lagY = y - goalY;
        lookAt(goalX - byX / scale(), goalY - byY / scale());
        x = goalX + lagX;
        y = goalY + lagY;
    }

    /** Zooms so that what is at a point of the screen stays there. */
    void zoomAt(float screenX, float screenY, float factor) {
        float before = wholeScale() * goalZoom;
        goalZoom = clamp(goalZoom * factor, FURTHEST, Math.max(1, CLOSEST / wholeScale()));
        float shift = 1 / before - 1 / (wholeScale() * goalZoom);
        lookAt(goalX + (screenX - width / 2) * shift, goalY + (screenY - (top + bottom) / 2) * shift);
    }

    /** Pans just enough to keep a point of the map in view. */
    void follow(float mapX, float mapY) {
        float scale = wholeScale() * goalZoom;
        float roomX = width * 0.48f / scale;
        float roomY = (bottom - top) * 0.48f / scale;
        lookAt(clamp(goalX, mapX - roomX, mapX + roomX), clamp(goalY, mapY - roomY, mapY + roomY));
    }

    void update(float seconds) {
        float part = 1 - (float) Math.exp(-GLIDE * seconds);
        x += (goalX - x) * part;
        y += (goalY - y) * part;
        // Gliding in units to a pixel keeps the point under the pointer still all the way.
        zoom = 1 / (1 / zoom + (1 / goalZoom - 1 / zoom) * part);
    }

    static float clamp(float value, float least, float most) {
        return Math.max(least, Math.min(most, value));
    }

    private float wholeScale() {
        return Math.min(width / mapWidth, (bottom - top) / mapHeight);
    }

    private void lookAt(float mapX, float mapY) {
        goalX = clamp(mapX, field.left(), field.right());
        goalY = clamp(mapY, field.top(), field.bottom());
    }
}
