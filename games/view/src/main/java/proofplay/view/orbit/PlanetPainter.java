package proofplay.view.orbit;

import java.util.List;
import proofplay.rules.orbit.Fleet;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.Planet;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.art.Sprite;

/** Draws the planets with their rings: health inside, and progress outside. */
final class PlanetPainter {
    /** Planets take turns among those that the art has. */
    static final List<String> SPRITES = List.of("planet", "planet-2", "planet-3", "planet-4");

    private static final float TURN = (float) (2 * Math.PI);
    private static final int SHADOW = 0xff0a0820;
    private static final int[] ROCKS = {0xff77759c, 0xff857c94, 0xff6f7c9a, 0xff7f7f8e};
    private static final int STEPS = 10;

    /** A body is never drawn at a smaller scale than this, so that a wide map stays readable. */
    private static final float LEAST_SCALE = 0.2f;

    /** On a map with more planets than this, small ones are drawn plain, since their glows and bands would cost frames. */
    private static final int CROWD = 32;

    private final Match match;
    private final Projection camera;
    private final Hues hues;

    /** The level that each planet is drawn at, which trails the true one. */
    private final float[] sizes;

    PlanetPainter(Match match, Projection camera, Hues hues) {
        this.match = match;
        this.camera = camera;
        this.hues = hues;
        sizes = new float[match.planets().size()];
        update(Float.MAX_VALUE);
    }

    void update(float seconds) {
        for (int at = 0; at < sizes.length; at++) {
            sizes[at] += (match.planets().get(at).level() - sizes[at]) * Math.min(1, seconds * 5);
        }
    }

    /** In pixels. */
    float radius(int planet) {
        return radiusAt(sizes[planet]);
    }

    /** How far a planet's rings and dots extend from its centre, in pixels. */
    float reach(int planet) {
        return radius(planet) + 5 * thickness() + 13;
    }

    void paint(Canvas canvas, float clock) {
        List<Planet> planets = match.planets();
        for (int at = 0; at < planets.size(); at++) {
            Planet planet = planets.get(at);
            float x = camera.screenX(planet.x());
            float y = camera.screenY(planet.y());
            float radius = radius(at);
            if (x < -4 * radius
                    || y < -4 * radius
                    || x > canvas.width() + 4 * radius
                    || y > canvas.height() + 4 * radius) {
                continue;
            }
            int color = hues.of(planet.owner());
            boolean owned = planet.owner() != Planet.NOBODY;
            float breath = 1 + 0.05f * (float) Math.sin(clock * 1.6 + at * 1.7);

            int surface = owned ? color : ROCKS[at % ROCKS.length];
            if (planets.size() > CROWD
                    && radius < 32
                    && canvas.art().sprite(SPRITES.get(0)).isEmpty()) {
                canvas.circle(x, y, radius, surface);
            } else {
                canvas.glow(x, y, radius * (owned ? 3.4f * breath : 2.2f), Palette.fade(color, owned ? 0.62f : 0.25f));
                body(canvas, at, x, y, radius, surface, clock);
            }
            rings(canvas, planet, x, y, radius);
            if (owned && hues.needsEmblems()) {
                float size = Math.max(5, radius * 0.25f);
                canvas.circle(x + radius, y - radius, size * 1.6f, SHADOW);
                hues.emblem(canvas, planet.owner(), x + radius, y - radius, size, color);
            }

            pips(canvas, planet, x, y + radius + 4 * thickness() + 9);
        }
    }

    /** Writes on each planet how many of its owner's satellites orbit it. */
    void paintGarrisons(Canvas canvas) {
        List<Planet> planets = match.planets();
        Fleet fleet = match.fleet();
        int[] garrisons = new int[planets.size()];
        for (int i = 0; i < match.swarm().size(); i++) {
            int at = fleet.planetOf(i);
            if (at >= 0 && !fleet.isLanding(i) && planets.get(at).owner() == fleet.teamOf(i)) {
                garrisons[at]++;
            }
        }
        paintNumbers(canvas, garrisons);
    }

    /** Writes a number on each planet, unless it is 0. */
    void paintNumbers(Canvas canvas, int[] garrisons) {
        for (int at = 0; at < garrisons.length; at++) {
            if (garrisons[at] > 0 && radius(at) >= 12) {
                Planet planet = match.planets().get(at);
                float size = radius(at) < 19 ? 11 : 14;
                canvas.text(
                        String.valueOf(garrisons[at]),
                        camera.screenX(planet.x()),
                        camera.screenY(planet.y()),
                        size,
                        Canvas.Align.CENTER,
                        SHADOW);
            }
        }
    }

    private float radiusAt(float level) {
        float units = Planet.bodyRadius(0) + (Planet.bodyRadius(1) - Planet.bodyRadius(0)) * level;
        return units * Math.max(LEAST_SCALE, camera.scale());
    }

    private float thickness() {
        return Camera.clamp(5.5f * camera.scale(), 2, 6);
    }

    static void body(Canvas canvas, int at, float x, float y, float radius, int color, float clock) {
        List<Sprite> worlds = SPRITES.stream()
                .flatMap(name -> canvas.art().sprite(name).stream())
                .toList();
        if (!worlds.isEmpty()) {
            worlds.get(at % worlds.size()).drawAround(canvas, x, y, radius, color);
            return;
        }
        canvas.circle(x, y, radius, color);
        float tilt = (at * 37 % 11 - 5) * 0.1f;
        for (int band = 0; band < 3; band++) {
            float middle = -0.62f + 0.56f * band + 0.1f * (float) Math.sin(at * 2.3 + band * 1.9 + clock * 0.25);
            float half = 0.07f + 0.04f * ((at + band) % 3);
            int shade = (at + band) % 2 == 0 ? Palette.fade(Hues.WHITE, 0.24f) : Palette.fade(SHADOW, 0.17f);
            canvas.polygon(turned(band(middle - half, middle + half), x, y, radius, tilt), shade);
        }
        canvas.glow(x - radius * 0.3f, y - radius * 0.32f, radius * 0.8f, Palette.fade(Hues.WHITE, 0.6f));
        int layers = radius < 24 ? 1 : 3;
        for (int layer = 0; layer < layers; layer++) {
            float[] shadow = crescent(0.14f + 0.66f * (layer + 0.5f) / layers);
            canvas.polygon(turned(shadow, x, y, radius, 0.8f), Palette.fade(SHADOW, layers == 1 ? 0.3f : 0.15f));
        }
    }

    private void rings(Canvas canvas, Planet planet, float x, float y, float radius) {
        float thickness = thickness();
        float inner = radius + thickness * 1.6f;
        if (planet.owner() == Planet.NOBODY) {
            gauge(
                    canvas,
                    x,
                    y,
                    inner,
                    planet.progress(),
                    hues.of(planet.claimant()),
                    Palette.fade(Hues.NEUTRAL, 0.22f));
            return;
        }
        int color = Palette.mix(hues.of(planet.owner()), Hues.WHITE, 0.25f);
        if (planet.health() == Orbit.PRICE) {
            canvas.ring(x, y, inner, thickness * 0.6f, Palette.fade(color, 0.8f));
        } else {
            gauge(canvas, x, y, inner, planet.health(), color, 0xcc5a1420);
        }
        if (planet.level() < planet.maxLevel()) {
            gauge(
                    canvas,
                    x,
                    y,
                    inner + thickness * 1.7f,
                    planet.progress(),
                    Hues.WHITE,
                    Palette.fade(Hues.WHITE, 0.1f));
        }
    }

    private void gauge(Canvas canvas, float x, float y, float radius, int amount, int color, int track) {
        canvas.ring(x, y, radius, thickness(), track);
        if (amount > 0) {
            canvas.arc(x, y, radius, thickness(), -TURN / 4, TURN * amount / Orbit.PRICE, color);
        }
    }

    /** A dot for each level that the planet has, and a hollow one for each that it could gain. */
    private void pips(Canvas canvas, Planet planet, float x, float y) {
        float size = Camera.clamp(6 * camera.scale(), 2.2f, 4);
        int color = Palette.mix(hues.of(planet.owner()), Hues.WHITE, 0.5f);
        float half = (planet.maxLevel() - 1) * size * 1.6f + size + 2;
        canvas.rect(x - half, y - 5 - size, 2 * half, 2 * size + 4, size + 2, Palette.fade(SHADOW, 0.55f));
        for (int level = 1; level <= planet.maxLevel(); level++) {
            float at = x + (level - (planet.maxLevel() + 1) / 2f) * size * 3.2f;

            if (level <= planet.level()) {
                canvas.circle(at, y - 3, size, color);
            } else {
                canvas.ring(at, y - 3, size - 0.5f, 1.1f, Palette.fade(color, 0.8f));
            }
        }
    }

    /** The strip of a unit sphere between two latitudes, seen from a little above. */
    private static float[] band(float from, float to) {
        float[] points = new float[4 * (STEPS + 1)];
        for (int step = 0; step <= STEPS; step++) {
            float along = 2f * step / STEPS - 1;
            float sag = 0.13f * (1 - along * along);
            int back = points.length - 2 - 2 * step;
            points[2 * step] = along * (float) Math.sqrt(1 - from * from);
            points[2 * step + 1] = from + sag;
            points[back] = along * (float) Math.sqrt(1 - to * to);
            points[back + 1] = to + sag;
        }
        return points;
    }

    /** The part of a unit disc to the right of a meridian. */
    private static float[] crescent(float meridian) {
        int steps = 2 * STEPS;
        float[] points = new float[4 * steps];
        for (int step = 0; step < 2 * steps; step++) {
            double angle = Math.PI * step / steps;
            points[2 * step] = Math.abs((float) Math.sin(angle)) * (step < steps ? 1 : meridian);
            points[2 * step + 1] = -(float) Math.cos(angle);
        }
        return points;
    }

    private static float[] turned(float[] points, float x, float y, float radius, float angle) {
        float cos = radius * (float) Math.cos(angle);
        float sin = radius * (float) Math.sin(angle);
        for (int at = 0; at < points.length; at += 2) {
            float along = points[at];
            points[at] = x + along * cos - points[at + 1] * sin;
            points[at + 1] = y + along * sin + points[at + 1] * cos;
        }
        return points;
    }
}
