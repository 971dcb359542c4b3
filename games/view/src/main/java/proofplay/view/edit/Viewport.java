package proofplay.view.edit;

import proofplay.view.input.Navigation.Box;

/** Which part of a level is on screen, and how large. Until it is panned or zoomed, it shows the framing's home. */
public final class Viewport {
    private static final float MARGIN = 18;

    private Box area = new Box(0, 0, 1, 1);
    private Workbench.Framing framing = new Workbench.Framing(area, area, 1, 1);
    private boolean moved;

    /** The place in the middle of the area. */
    private float x;

    private float y;
    private float scale = 1;

    /** {@code clear} is the part of the canvas that no panel covers. */
    public void frame(Box clear, Workbench.Framing wanted) {
        boolean changed = !clear.equals(area) || !wanted.limits().equals(framing.limits());
        area = clear;
        framing = wanted;
        if (changed && !moved) {
            fit();
        }
    }

    public Box area() {
        return area;
    }

    public Box limits() {
        return framing.limits();
    }

    /** Pixels to a unit. */
    public float scale() {
        return scale;
    }

    public float screenX(float levelX) {
        return area.centerX() + (levelX - x) * scale;
    }

    public float screenY(float levelY) {
        return area.centerY() + (levelY - y) * scale;
    }

    public float levelX(float screenX) {
        return x + (screenX - area.centerX()) / scale;
    }

    public float levelY(float screenY) {
        return y + (screenY - area.centerY()) / scale;
    }

    public Box onScreen(Box box) {
        return new Box(screenX(box.x()), screenY(box.y()), box.width() * scale, box.height() * scale);
    }

    /** The area, in the level's units. */
    public Box seen() {
        return new Box(levelX(area.x()), levelY(area.y()), area.width() / scale, area.height() / scale);
    }

    public void fit() {
        Box home = framing.home();
        scale = homeScale();
        // What is too long to fit begins at the left, not in the middle.
        x = home.width() < limits().width() && home.x() == limits().x()
                ? home.x() + area.width() / 2 / scale
                : home.centerX();
        y = home.centerY();
        moved = false;
    }

    /** Moves the level by so many pixels. */
    public void drag(float dx, float dy) {
        if (dx != 0 || dy != 0) {
            lookAt(x - dx / scale, y - dy / scale);
        }
    }

    /** Zooms while the place under a point of the canvas stays there. */
    public void zoom(float factor, float screenX, float screenY) {
        float underX = levelX(screenX);
        float underY = levelY(screenY);
        float least = Math.min(homeScale(), area.width() / framing.widest());
        scale = Math.max(least, Math.min(framing.closest(), scale * factor));
        lookAt(underX - (screenX - area.centerX()) / scale, underY - (screenY - area.centerY()) / scale);
    }

    /** Pans just enough to bring a place into view. */
    public void reveal(float levelX, float levelY) {
        Box room = area.grow(-MARGIN);
        drag(
                within(screenX(levelX), room.x(), room.right()) - screenX(levelX),
                within(screenY(levelY), room.y(), room.bottom()) - screenY(levelY));
    }

    public void lookAt(float levelX, float levelY) {
        x = within(levelX, limits().x(), limits().right());
        y = within(levelY, limits().y(), limits().bottom());
        moved = true;
    }

    public static float within(float value, float least, float most) {
        return Math.max(least, Math.min(most, value));
    }

    private float homeScale() {
        Box room = area.grow(-MARGIN);
        float fitting = Math.min(
                room.width() / framing.home().width(),
                room.height() / framing.home().height());
        return within(fitting, 0.001f, framing.closest());
    }
}
