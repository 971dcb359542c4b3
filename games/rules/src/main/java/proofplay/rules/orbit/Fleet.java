package proofplay.rules.orbit;

import java.util.List;
import proofplay.rules.Dice;
import proofplay.rules.orbit.swarm.Fixed;
import proofplay.rules.orbit.swarm.Swarm;

/** What each satellite is to its team: whose it is, where it belongs, and whether it is selected. */
public final class Fleet {
    /** 55 units a second. Each flight differs by up to a twelfth, which draws a swarm out into a stream. */
    static final int SPEED = 55 * Fixed.UNIT / Orbit.TICKS_PER_SECOND;

    // A satellite's tag holds its team, two flags, and its planet counted from 1.
    private static final int TEAM = 7;
    private static final int SELECTED = 8;
    private static final int LANDING = 16;
    private static final int PLANET_SHIFT = 5;

    private static final int MAX_CLOUD = 300;

    private final Swarm swarm;
    private final List<Planet> planets;
    private final Dice dice;
    private final int[] sides;
    private final int[] counts;

    Fleet(OrbitLevel level, Swarm swarm, List<Planet> planets, Dice dice) {
        this.swarm = swarm;
        this.planets = planets;
        this.dice = dice;
        counts = new int[level.teams().size()];
        sides = new int[counts.length];
        for (int team = 0; team < sides.length; team++) {
            sides[team] = level.sideOf(team);
        }
    }

    public int count(int team) {
        return counts[team];
    }

    public int teamOf(int satellite) {
        return swarm.tag(satellite) & TEAM;
    }

    public boolean isSelected(int satellite) {
        return (swarm.tag(satellite) & SELECTED) != 0;
    }

    /** Whether the satellite was sent into its planet, rather than to orbit it. */
    public boolean isLanding(int satellite) {
        return (swarm.tag(satellite) & LANDING) != 0;
    }

    /** The planet that the satellite orbits or is bound for, or -1 in open space. */
    public int planetOf(int satellite) {
        return (swarm.tag(satellite) >> PLANET_SHIFT) - 1;
    }

    public int selectedCount(int team) {
        int count = 0;
        for (int i = 0; i < swarm.size(); i++) {
            count += (swarm.tag(i) & (TEAM | SELECTED)) == (team | SELECTED) ? 1 : 0;
        }
        return count;
    }

    /** How many of a team's satellites a selection would take. */
    public int count(int team, Selection selection) {
        int count = 0;
        for (int i = 0; i < swarm.size(); i++) {
            count += teamOf(i) == team && matches(selection, i) ? 1 : 0;
        }
        return count;
    }

    /** How many of a team's satellites are bound into a planet, or with {@code landing} false, orbit it. */
    public int countAt(int planet, int team, boolean landing) {
        int count = 0;
        for (int i = 0; i < swarm.size(); i++) {
            count += (swarm.tag(i) & ~SELECTED) == tag(team, planet, landing) ? 1 : 0;
        }
        return count;
    }

    /** Adds a satellite that is already in orbit. */
    void place(int planet) {
        Planet home = planets.get(planet);
        int angle = dice.below(Fixed.TURN);
        int i = add(planet, angle, orbitOf(home));
        swarm.setCentre(i, home.x() * Fixed.UNIT, home.y() * Fixed.UNIT);
        swarm.circle(i);
    }

    /** Adds a satellite on the planet's surface, bound for its orbit. */
    void launch(int planet) {
        int angle = dice.below(Fixed.TURN);
        int i = add(planet, angle, Planet.bodyRadius(planets.get(planet).level()) * Fixed.UNIT);
        climb(i, angle + Fixed.TURN / 8);
    }

    /** Sends a satellite that its planet had no use for into orbit. */
    void turnAway(int satellite) {
        swarm.setTag(satellite, swarm.tag(satellite) & ~LANDING);
        climb(satellite, dice.below(Fixed.TURN));
    }

    /** Takes a satellite off its team's count; the caller takes it out of the swarm. */
    void strike(int satellite) {
        counts[teamOf(satellite)]--;
    }

    void select(int team, Selection selection, boolean add) {
        for (int i = 0; i < swarm.size(); i++) {
            if (teamOf(i) == team && !(add && isSelected(i))) {
                swarm.setTag(i, (swarm.tag(i) & ~SELECTED) | (matches(selection, i) ? SELECTED : 0));
            }
        }
    }

    /** Returns how many were sent. */
    int send(int team, Target target, int most) {
        int count = Math.min(most, selectedCount(team));
        int planet;
        int x;
        int y;
        int spread;
        switch (target) {
            case Target.Into into -> {
                planet = into.planet();
                x = planets.get(planet).x();
                y = planets.get(planet).y();
                spread = Planet.bodyRadius(1) - 5;
            }
            case Target.Point point -> {
                planet = planetNear(point);
                x = point.x();
                y = point.y();
                spread = Math.min(MAX_CLOUD, 12 + Fixed.sqrt(12L * count));
            }
        }
        int tag = tag(team, planet, target instanceof Target.Into);
        int left = count;
        for (int i = 0; i < swarm.size(); i++) {
            if (teamOf(i) == team && isSelected(i)) {
                if (left-- > 0) {
                    swarm.setTag(i, tag);
                    // The greater of two throws spreads the points evenly over a disc.
                    int radius = Math.max(dice.below(spread * Fixed.UNIT), dice.below(spread * Fixed.UNIT));
                    fly(i, x, y, dice.below(Fixed.TURN), radius);
                } else {
                    swarm.setTag(i, swarm.tag(i) & ~SELECTED);
                }
            }
        }
        return count;
    }

    private static int tag(int team, int planet, boolean landing) {
        return team | (landing ? LANDING : 0) | (planet + 1) << PLANET_SHIFT;
    }

    private boolean matches(Selection selection, int i) {
        if (selection instanceof Selection.Around around) {
            return planetOf(i) == around.planet() && !isLanding(i);
        }
        if (selection instanceof Selection.Circle circle) {
            long x = swarm.x(i) - (long) circle.x() * Fixed.UNIT;
            long y = swarm.y(i) - (long) circle.y() * Fixed.UNIT;
            long radius = (long) circle.radius() * Fixed.UNIT;
            return x * x + y * y <= radius * radius;
        }
        return selection instanceof Selection.All;
    }

    /** The nearest planet within whose orbit the point lies, or -1. */
    private int planetNear(Target.Point point) {
        int nearest = -1;
        int least = Integer.MAX_VALUE;
        for (int at = 0; at < planets.size(); at++) {
            Planet planet = planets.get(at);
            int distance = Fixed.length(planet.x() - point.x(), planet.y() - point.y());
            if (distance < least && distance <= Planet.orbitRadius(planet.level())) {
                nearest = at;
                least = distance;
            }
        }
        return nearest;
    }

    private int add(int planet, int angle, int radius) {
        Planet home = planets.get(planet);
        counts[home.owner()]++;
        return swarm.add(
                home.x() * Fixed.UNIT + Fixed.cos(angle, radius),
                home.y() * Fixed.UNIT + Fixed.sin(angle, radius),
                sides[home.owner()],
                tag(home.owner(), planet, false));
    }

    private void climb(int i, int angle) {
        Planet home = planets.get(planetOf(i));
        fly(i, home.x(), home.y(), angle, orbitOf(home));
    }

    private void fly(int i, int x, int y, int angle, int radius) {
        swarm.setCentre(i, x * Fixed.UNIT, y * Fixed.UNIT);
        swarm.fly(
                i,
                x * Fixed.UNIT + Fixed.cos(angle, radius),
                y * Fixed.UNIT + Fixed.sin(angle, radius),
                dice.between(SPEED - SPEED / 12, SPEED + SPEED / 12));
    }

    /** Within a fifth of the planet's orbit, and most often near it. */
    private int orbitOf(Planet planet) {
        int radius = Planet.orbitRadius(planet.level()) * Fixed.UNIT;
        return radius + dice.below(radius / 5) - dice.below(radius / 5);
    }
}
