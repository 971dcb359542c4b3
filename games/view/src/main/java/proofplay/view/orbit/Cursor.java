package proofplay.view.orbit;

import java.util.List;
import proofplay.rules.orbit.Field;
import proofplay.rules.orbit.Planet;
import proofplay.view.input.Controls;

/**
 * Where on the map a player is pointing. A pointer places it. Keys and sticks steer it: held, it glides and then
 * settles on a planet near by, and a tap hops to the next planet that way.
 */
final class Cursor {
    private static final float SPEED = 560;
    private static final float TAP = 0.18f;
    private static final float SETTLING = 16;

    /** Pixels beyond a planet's body that still count as on it. */
    private static final float REACH = 20;

    private final Scene scene;
    private final Controls controls;
    private final Field field;
    private float x;
    private float y;
    private boolean steered;
    private boolean pointed;
    private float pointerX;
    private float pointerY;
    private float heldFor;
    private float startX;
    private float startY;
    private float wayX;
    private float wayY;

    Cursor(Scene scene, Controls controls, int team) {
        this.scene = scene;
        this.controls = controls;
        field = scene.match.level().field();
        for (Planet planet : scene.match.planets()) {
            if (planet.owner() == team) {
                x = planet.x();
                y = planet.y();
                break;
            }
        }
    }

    float x() {
        return x;
    }

    float y() {
        return y;
    }

    /** Whether keys or a stick moved it last, so that it needs drawing. */
    boolean isSteered() {
        return steered;
    }

    /** False until the player has touched any device. */
    boolean isInUse() {
        return steered || pointed;
    }

    /** Whether it rests on a planet, whose brackets then show where it is. */
    boolean isSettled() {
        return heldFor == 0 && planet() >= 0;
    }

    void show() {
        steered = true;
    }

    void point(float screenX, float screenY) {
        pointerX = screenX;
        pointerY = screenY;
        x = scene.camera.mapX(screenX);
        y = scene.camera.mapY(screenY);
        steered = false;
        pointed = true;
    }

    /** The planet under the cursor, or -1. */
    int planet() {
        int nearest = -1;
        float least = REACH;
        List<Planet> planets = scene.match.planets();
        for (int at = 0; at < planets.size(); at++) {
            float distance =
                    (float) Math.hypot(planets.get(at).x() - x, planets.get(at).y() - y);
            float gap = distance * scene.camera.scale() - scene.planets.radius(at);
            if (gap <= least) {
                nearest = at;
                least = gap;
            }
        }
        return nearest;
    }

    /** Notes a direction at once, so that a tap within one frame is not lost. */
    void nudge() {
        steer(Float.MIN_NORMAL);
    }

    void update(float seconds) {
        if (steer(seconds)) {
            return;
        }
        rest();
        if (pointed && !steered) {
            // The map may have moved under a pointer that has not.
            point(pointerX, pointerY);
        } else if (steered && planet() >= 0) {
            Planet planet = scene.match.planets().get(planet());
            x += (planet.x() - x) * Math.min(1, SETTLING * seconds);
            y += (planet.y() - y) * Math.min(1, SETTLING * seconds);
        }
    }

    /** Ends a tap or a glide, once no direction is held. */
    void rest() {
        if (heldFor == 0 || steer(0)) {
            return;
        }
        if (heldFor < TAP && Math.hypot(wayX, wayY) > 0.6) {
            hop();
        }
        heldFor = 0;
    }

    private boolean steer(float seconds) {
        float byX = controls.axis(Binds.LEFT, Binds.RIGHT);
        float byY = controls.axis(Binds.UP, Binds.DOWN);
        float push = (float) Math.hypot(byX, byY);
        if (push == 0) {
            return false;
        }
        if (heldFor == 0 || push >= Math.hypot(wayX, wayY)) {
            wayX = byX;
            wayY = byY;
        }
        if (heldFor == 0) {
            startX = x;
            startY = y;
        }
        heldFor += seconds;
        steered = true;
        float step = SPEED * Math.min(1, 0.15f + heldFor * 2.2f) * seconds / Math.max(1, push) / scene.camera.scale();
        x = Camera.clamp(x + byX * step, field.left(), field.right());
        y = Camera.clamp(y + byY * step, field.top(), field.bottom());
        scene.camera.follow(x, y);
        return true;
    }

    private void hop() {
        float least = Float.MAX_VALUE;
        float length = (float) Math.hypot(wayX, wayY);
        for (Planet planet : scene.match.planets()) {
            float ahead = ((planet.x() - startX) * wayX + (planet.y() - startY) * wayY) / length;
            float aside = Math.abs((planet.x() - startX) * wayY - (planet.y() - startY) * wayX) / length;
            if (ahead > Planet.bodyRadius(planet.level()) && ahead + 2 * aside < least) {
                least = ahead + 2 * aside;
                x = planet.x();
                y = planet.y();
            }
        }
        scene.camera.follow(x, y);
    }
}
