package proofplay.bench.orbit;

import proofplay.rules.orbit.swarm.Clashes;
import proofplay.rules.orbit.swarm.Collider;
import proofplay.rules.orbit.swarm.Swarm;

/** The battle in Orbit's own swarm, through the calls that a match makes. */
public final class SwarmBattle extends Battle {
    private final Swarm swarm;
    private final Clashes clashes;
    private final int[] vacant;

    public SwarmBattle(int population, Collider collider) {
        swarm = new Swarm(population);
        clashes = new Clashes(swarm, collider);
        vacant = new int[population];
    }

    public Swarm swarm() {
        return swarm;
    }

    @Override
    public void tick() {
        swarm.move();
        int count = 0;
        for (int pair = clashes.find() - 1; pair >= 0; pair--) {
            vacant[count++] = swarm.tag(clashes.first(pair));
            vacant[count++] = swarm.tag(clashes.second(pair));
        }
        destroyed += count;
        clashes.remove();
        for (int i = swarm.arrivalBefore(swarm.size()); i >= 0; i = swarm.arrivalBefore(i)) {
            vacant[count++] = swarm.tag(i);
            swarm.remove(i);
        }
        while (count > 0) {
            spawn(vacant[--count]);
        }
    }

    @Override
    void addGuard(int role, int team, int x, int y, int centreX, int centreY) {
        int i = swarm.add(x, y, team, role);
        swarm.setCentre(i, centreX, centreY);
        swarm.circle(i);
    }

    @Override
    void addRaider(int role, int team, int x, int y, int toX, int toY) {
        swarm.fly(swarm.add(x, y, team, role), toX, toY, SPEED);
    }
}
