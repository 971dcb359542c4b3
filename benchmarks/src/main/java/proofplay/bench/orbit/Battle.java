package proofplay.bench.orbit;

import proofplay.rules.Dice;
import proofplay.rules.orbit.swarm.Fixed;

/**
 * Six teams hold eighteen planets. Three satellites in five orbit their planet. The others raid the enemy planet
 * beside it, head on into its own raiders and then through its orbit. Each one that is destroyed or lands is replaced
 * at home in the same tick. The map is the same for any population, so ten times as many are ten times as dense.
 */
public abstract class Battle {
    static final int SPEED = 55 * Fixed.UNIT / 20;

    private static final int COLUMNS = 6;
    private static final int PLANETS = 3 * COLUMNS;
    private static final int SPACING = 480 * Fixed.UNIT;
    private static final int ORBIT = 165 * Fixed.UNIT;
    private static final int BODY = 30 * Fixed.UNIT;
    private static final int SETTLING_TICKS = 600;

    /** Satellites destroyed so far. */
    long destroyed;

    private final Dice dice = new Dice(1);

    /** Moves, collides, lands and replaces. */
    public abstract void tick();

    /** Adds a satellite that circles a centre. Lengths are in steps. */
    abstract void addGuard(int role, int team, int x, int y, int centreX, int centreY);

    /** Adds a satellite that flies to a point. */
    abstract void addRaider(int role, int team, int x, int y, int toX, int toY);

    /** Fills the map, lets the streams form, and returns how many satellites a tick then destroys. */
    public final long settle(int population) {
        for (int role = 0; role < population; role++) {
            spawn(role);
        }
        long before = 0;
        for (int tick = 0; tick < 2 * SETTLING_TICKS; tick++) {
            before = tick == SETTLING_TICKS ? destroyed : before;
            tick();
        }
        return (destroyed - before) / SETTLING_TICKS;
    }

    /** A role is any number. It fixes the satellite's planet and task, and passes to its replacement. */
    final void spawn(int role) {
        int planet = role % PLANETS;
        int team = (planet + planet / COLUMNS * 2) % COLUMNS;
        int homeX = planet % COLUMNS * SPACING;
        int homeY = planet / COLUMNS * SPACING;
        int angle = dice.below(Fixed.TURN);
        int radius = ORBIT + dice.below(ORBIT / 5) - dice.below(ORBIT / 5);
        int x = homeX + Fixed.cos(angle, radius);
        int y = homeY + Fixed.sin(angle, radius);
        if (role / PLANETS % 5 < 3) {
            addGuard(role, team, x, y, homeX, homeY);
        } else {
            int targetX = (planet ^ 1) % COLUMNS * SPACING;
            addRaider(role, team, x, y, targetX + dice.between(-BODY, BODY), homeY + dice.between(-BODY, BODY));
        }
    }
}
