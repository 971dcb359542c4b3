package proofplay.rules.orbit;

import java.util.Arrays;
import proofplay.rules.orbit.swarm.Swarm;

/** What anyone can see of where the satellites are and where they are heading, counted by planet and team. */
final class Census {
    private static final int SOON = 6 * Orbit.TICKS_PER_SECOND;

    private final Swarm swarm;
    private final Fleet fleet;
    private final int teams;
    private final int[] orbiting;
    private final int[] landing;
    private final int[] landingSoon;
    private final int[] sides;

    Census(OrbitLevel level, Swarm swarm, Fleet fleet) {
        this.swarm = swarm;
        this.fleet = fleet;
        teams = level.teams().size();
        orbiting = new int[level.sites().size() * teams];
        landing = new int[orbiting.length];
        landingSoon = new int[orbiting.length];
        sides = new int[teams];
        for (int team = 0; team < teams; team++) {
            sides[team] = level.sideOf(team);
        }
    }

    void take() {
        Arrays.fill(orbiting, 0);
        Arrays.fill(landing, 0);
        Arrays.fill(landingSoon, 0);
        for (int i = 0; i < swarm.size(); i++) {
            int at = fleet.planetOf(i) * teams + fleet.teamOf(i);
            if (fleet.isLanding(i)) {
                landing[at]++;
                landingSoon[at] += swarm.flightLeft(i) < SOON ? 1 : 0;
            } else if (at >= 0) {
                orbiting[at]++;
            }
        }
    }

    int orbiting(int planet, int team) {
        return orbiting[planet * teams + team];
    }

    int enemiesOrbiting(int planet, int team) {
        return sum(orbiting, planet, team, false);
    }

    int friendsLanding(int planet, int team) {
        return sum(landing, planet, team, true);
    }

    int friendsLandingSoon(int planet, int team) {
        return sum(landingSoon, planet, team, true);
    }

    int enemiesLanding(int planet, int team) {
        return sum(landing, planet, team, false);
    }

    int enemiesLandingSoon(int planet, int team) {
        return sum(landingSoon, planet, team, false);
    }

    private int sum(int[] counts, int planet, int team, boolean friends) {
        int sum = 0;
        for (int other = 0; other < teams; other++) {
            sum += (sides[other] == sides[team]) == friends ? counts[planet * teams + other] : 0;
        }
        return sum;
    }
}
