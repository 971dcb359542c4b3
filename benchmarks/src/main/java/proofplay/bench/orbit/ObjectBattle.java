package proofplay.bench.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.orbit.swarm.Fixed;
import proofplay.rules.orbit.swarm.Swarm;

/**
 * The baseline, after Senalumi's design: a pooled object for each satellite, and a pooled quadtree that is refilled
 * each tick and whose leaves test all their pairs. It does less than Orbit, to its own advantage: it misses pairs
 * across a leaf's border, and pairs that pass each other between ticks.
 */
public final class ObjectBattle extends Battle {
    private static final int LEAF_CAPACITY = 300;
    private static final float HALF_WORLD = 1600f * Fixed.UNIT;
    private static final float TOUCH_SQUARED = (float) Swarm.TOUCH * Swarm.TOUCH;
    private static final float CIRCLING_STEP = 0.75f * Fixed.UNIT;

    private static final class Satellite {
        int role;
        int team;
        float x;
        float y;
        float stepX;
        float stepY;
        float centreX;
        float centreY;
        float spin;
        int movesLeft;
        boolean gone;
    }

    private static final class Quad {
        final Satellite[] held = new Satellite[LEAF_CAPACITY];
        int count;

        /** The place in the pool of the first of four, or 0 for a leaf. */
        int children;

        float x;
        float y;
        float half;
    }

    private final List<Satellite> satellites = new ArrayList<>();
    private final List<Satellite> pool = new ArrayList<>();
    private final List<Quad> quads = new ArrayList<>();
    private int quadsInUse;

    @Override
    public void tick() {
        quadsInUse = 0;
        Quad root = takeQuad(1200f * Fixed.UNIT, 480f * Fixed.UNIT, HALF_WORLD);
        for (int i = 0; i < satellites.size(); i++) {
            Satellite satellite = satellites.get(i);
            satellite.x += satellite.stepX - (satellite.y - satellite.centreY) * satellite.spin;
            satellite.y += satellite.stepY + (satellite.x - satellite.centreX) * satellite.spin;
            insert(root, satellite);
        }
        for (int i = 0; i < quadsInUse; i++) {
            collide(quads.get(i));
        }
        for (int i = satellites.size() - 1; i >= 0; i--) {
            Satellite satellite = satellites.get(i);
            if (satellite.gone || (satellite.movesLeft > 0 && --satellite.movesLeft == 0)) {
                satellites.set(i, satellites.getLast());
                satellites.removeLast();
                pool.add(satellite);
                spawn(satellite.role);
            }
        }
    }

    @Override
    void addGuard(int role, int team, int x, int y, int centreX, int centreY) {
        Satellite satellite = take(role, team, x, y);
        satellite.centreX = centreX;
        satellite.centreY = centreY;
        satellite.spin = CIRCLING_STEP / distance(satellite, centreX, centreY);
    }

    @Override
    void addRaider(int role, int team, int x, int y, int toX, int toY) {
        Satellite satellite = take(role, team, x, y);
        satellite.movesLeft = (int) (distance(satellite, toX, toY) / SPEED) + 1;
        satellite.stepX = (toX - satellite.x) / satellite.movesLeft;
        satellite.stepY = (toY - satellite.y) / satellite.movesLeft;
    }

    private static float distance(Satellite from, float x, float y) {
        return (float) Math.sqrt((from.x - x) * (from.x - x) + (from.y - y) * (from.y - y));
    }

    private Satellite take(int role, int team, int x, int y) {
        Satellite satellite = pool.isEmpty() ? new Satellite() : pool.removeLast();
        satellite.role = role;
        satellite.team = team;
        satellite.x = x;
        satellite.y = y;
        satellite.stepX = 0;
        satellite.stepY = 0;
        satellite.spin = 0;
        satellite.movesLeft = 0;
        satellite.gone = false;
        satellites.add(satellite);
        return satellite;
    }

    private Quad takeQuad(float x, float y, float half) {
        if (quadsInUse == quads.size()) {
            quads.add(new Quad());
        }
        Quad quad = quads.get(quadsInUse++);
        quad.x = x;
        quad.y = y;
        quad.half = half;
        quad.count = 0;
        quad.children = 0;
        return quad;
    }

    private void insert(Quad root, Satellite satellite) {
        Quad quad = root;
        while (quad.children != 0 || quad.count == LEAF_CAPACITY) {
            if (quad.children == 0) {
                split(quad);
            }
            quad = quads.get(quad.children + (satellite.x < quad.x ? 0 : 1) + (satellite.y < quad.y ? 0 : 2));
        }
        quad.held[quad.count++] = satellite;
    }

    private void split(Quad quad) {
        quad.children = quadsInUse;
        float half = quad.half / 2;
        for (int corner = 0; corner < 4; corner++) {
            takeQuad(quad.x + (corner % 2 == 0 ? -half : half), quad.y + (corner < 2 ? -half : half), half);
        }
        while (quad.count > 0) {
            insert(quad, quad.held[--quad.count]);
        }
    }

    private void collide(Quad leaf) {
        for (int i = 0; i < leaf.count; i++) {
            Satellite a = leaf.held[i];
            for (int j = i + 1; j < leaf.count && !a.gone; j++) {
                Satellite b = leaf.held[j];
                if (a.team != b.team
                        && !b.gone
                        && (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < TOUCH_SQUARED) {
                    a.gone = true;
                    b.gone = true;
                    destroyed += 2;
                }
            }
        }
    }
}
