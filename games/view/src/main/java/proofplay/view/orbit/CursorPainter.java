package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.Planet;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** Shows what a player is about to do: the circle or arrow being drawn, the planet aimed at, and what it takes. */
final class CursorPainter {
    private CursorPainter() {}

    static void paint(Canvas canvas, Scene scene, Commander commander) {
        Camera camera = scene.camera;
        Cursor cursor = commander.cursor;
        if (!cursor.isInUse()) {
            return;
        }
        int color = scene.hues.of(commander.team);
        float x = camera.screenX(cursor.x());
        float y = camera.screenY(cursor.y());
        float fromX = camera.screenX(commander.fromX());
        float fromY = camera.screenY(commander.fromY());
        if (cursor.isSteered() && !cursor.isSettled()) {
            crosshair(canvas, x, y, color);
        }
        if (commander.gesture() == Commander.Gesture.CIRCLE) {
            float radius = commander.circle().radius() * camera.scale();
            canvas.circle(fromX, fromY, radius, Palette.fade(color, 0.1f));
            canvas.ring(fromX, fromY, radius, 1.5f, color);
            Captions.tag(
                    canvas,
                    String.valueOf(scene.match.fleet().count(commander.team, commander.circle())),
                    x,
                    y - 24,
                    color);
            return;
        }
        if (commander.gesture() == Commander.Gesture.ARROW) {
            dots(canvas, fromX, fromY, x, y, scene.pulse(), color);
        }
        int at = cursor.planet();
        int sending = commander.sending(at);
        if (at >= 0) {
            Planet planet = scene.match.planets().get(at);
            float radius = scene.planets.reach(at);
            x = camera.screenX(planet.x());
            y = camera.screenY(planet.y()) - radius - 16;
            brackets(canvas, x, camera.screenY(planet.y()), radius, scene.pulse(), color);
            Captions.tag(canvas, need(planet, commander.team, commander.needed(at)), x, y, Palette.TEXT);
        }
        if (sending > 0) {
            Captions.tag(canvas, tr("Send {0}", sending), x, y - 25, color);
        }
    }

    /** Four turning arcs about a point. */
    private static void brackets(Canvas canvas, float x, float y, float radius, float clock, int color) {
        for (int quarter = 0; quarter < 4; quarter++) {
            canvas.arc(x, y, radius, 2, clock * 0.6f + quarter * (float) Math.PI / 2, 0.8f, color);
        }
    }

    private static String need(Planet planet, int team, int needed) {
        if (planet.price(team) == 0) {
            return tr("Fully grown");
        }
        if (needed <= 0) {
            return tr("Enough are on their way");
        }
        if (!planet.isFriendOf(team)) {
            return planet.owner() == Planet.NOBODY ? tr("{0} to capture", needed) : tr("About {0} to conquer", needed);
        }
        return planet.health() < Orbit.PRICE
                ? tr("{0} to heal", Orbit.PRICE - planet.health())
                : tr("{0} to reach level {1}", needed, planet.level() + 1);
    }

    private static void crosshair(Canvas canvas, float x, float y, int color) {
        canvas.ring(x, y, 8, 5, Palette.fade(Palette.NIGHT, 0.7f));
        canvas.ring(x, y, 8, 2.5f, Palette.mix(color, Hues.WHITE, 0.4f));
        canvas.circle(x, y, 2, Hues.WHITE);
    }

    private static void dots(Canvas canvas, float fromX, float fromY, float toX, float toY, float clock, int color) {
        float length = (float) Math.hypot(toX - fromX, toY - fromY);
        for (float along = 28 + clock * 40 % 14; along < length - 14; along += 14) {
            float part = along / length;
            canvas.circle(fromX + (toX - fromX) * part, fromY + (toY - fromY) * part, 2.4f, color);
        }
    }
}
