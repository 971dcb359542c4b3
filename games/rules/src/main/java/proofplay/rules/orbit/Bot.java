package proofplay.rules.orbit;

import java.util.List;
import proofplay.rules.Dice;
import proofplay.rules.orbit.swarm.Fixed;

/**
 * Plays a team with a player's commands. In each turn it first heals what is under attack, then spends what is left
 * on the upgrade, capture or attack that gains the most for its cost and its flight time.
 */
public final class Bot {
    /** The most planets that it draws on in one turn, which keeps a turn within a tick's inputs. */
    private static final int MAX_ORDERS = Input.MAX_PER_TICK / 2;

    private static final int UNITS_PER_SECOND = 55;

    /** With this many satellites to spare even a slow bot hurries, so that a decided match ends. */
    private static final int RICHES = 700;

    /** Where a bot's commands go. Each call is a {@link Command.Select} and then a {@link Command.Send}. */
    public interface Commands {
        void give(int team, Selection selection, Target target, int most);
    }

    private final int team;
    private final Temper temper;
    private final Dice dice;

    /** Seconds of flight between any two planets. */
    private final int[][] flight;

    /** For each planet, all the planets from the nearest to the furthest. */
    private final int[][] neighbours;

    private final Selection[] orbits;
    private final Target[] targets;
    private final int[] spare;
    private final int[] promised;
    private final int[] liking;
    private int nextTurn;
    private int orders;

    public Bot(OrbitLevel level, int team, Temper temper, int seed) {
        this.team = team;
        this.temper = temper;
        dice = new Dice(seed);
        List<Site> sites = level.sites();
        flight = new int[sites.size()][sites.size()];
        neighbours = new int[sites.size()][sites.size()];
        orbits = new Selection[sites.size()];
        targets = new Target[sites.size()];
        for (int from = 0; from < sites.size(); from++) {
            orbits[from] = new Selection.Around(from);
            targets[from] = new Target.Into(from);
            for (int to = 0; to < sites.size(); to++) {
                Site a = sites.get(from);
                Site b = sites.get(to);
                flight[from][to] = Fixed.length(a.x() - b.x(), a.y() - b.y()) / UNITS_PER_SECOND;
                int at = to;
                for (; at > 0 && flight[from][neighbours[from][at - 1]] > flight[from][to]; at--) {
                    neighbours[from][at] = neighbours[from][at - 1];
                }
                neighbours[from][at] = to;
            }
        }
        spare = new int[sites.size()];
        promised = new int[sites.size()];
        liking = new int[sites.size()];
        nextTurn = dice.below(temper.pause());
        reconsider();
    }

    /** Call once before each tick. */
    public void act(Match match, Commands commands) {
        if (match.tick() < nextTurn) {
            return;
        }
        nextTurn = match.tick() + dice.between(temper.pause() * 3 / 4, temper.pause() * 5 / 4);
        orders = 0;
        Census census = match.census();
        List<Planet> planets = match.planets();
        for (int at = 0; at < planets.size(); at++) {
            spare[at] = census.orbiting(at, team);
            promised[at] = census.friendsLanding(at, team);
        }
        for (int at = 0; at < planets.size(); at++) {
            if (planets.get(at).owner() == team) {
                heal(planets.get(at), at, census, commands);
            }
        }
        for (int at = 0; at < planets.size() && temper.foresight(); at++) {
            if (planets.get(at).isFriendOf(team)) {
                relieve(planets.get(at), at, census, commands);
            }
        }
        int plans = 0;
        while ((plans < temper.plans() || (spareTotal() > RICHES && orders < MAX_ORDERS))
                && pursueBestPlan(match, census, commands)) {
            plans++;
        }
    }

    /** Lands the planet's own satellites as they are needed, and keeps back those that soon will be. */
    private void heal(Planet planet, int at, Census census, Commands commands) {
        int wounds = Orbit.PRICE - planet.health();
        int coming = temper.foresight() || wounds > 0 ? census.enemiesLanding(at, team) : 0;
        int urgent = wounds > 0 ? wounds + census.enemiesLandingSoon(at, team) : 0;
        if (temper.foresight()) {
            urgent = Math.max(urgent, census.enemiesLandingSoon(at, team) - Orbit.PRICE / 2);
        }
        send(at, at, Math.min(spare[at], urgent - census.friendsLandingSoon(at, team)), commands);
        int kept = Math.min(spare[at], Math.max(0, wounds + coming - promised[at]));
        spare[at] -= kept;
        promised[at] += kept;
    }

    /** Calls in other planets for one that would otherwise fall. */
    private void relieve(Planet planet, int at, Census census, Commands commands) {
        int lacking = census.enemiesLanding(at, team) - planet.health() - promised[at] + Orbit.PRICE / 5;
        if (census.enemiesLanding(at, team) > 0 && lacking > 0 && lacking <= spareTotal()) {
            gather(at, lacking, commands);
        }
    }

    private boolean pursueBestPlan(Match match, Census census, Commands commands) {
        List<Planet> planets = match.planets();
        int income = match.income(team);
        int total = spareTotal();

        int best = -1;
        int bestCost = 0;
        int bestWorth = 0;
        for (int at = 0; at < planets.size(); at++) {
            int cost = cost(planets, at, census);
            if (cost > 0 && total > 0) {
                int seconds = secondsToGather(at, cost) + Math.max(0, cost - total) / (income + 1);
                int worth = gain(planets.get(at))
                        * liking[at]
                        * 100
                        / (cost + 20 + seconds * (4 + income / 2) * temper.haste() / 100);
                if (worth > bestWorth) {
                    best = at;
                    bestCost = cost;
                    bestWorth = worth;
                }
            }
        }
        if (best < 0) {
            return false;
        }
        Planet target = planets.get(best);
        boolean attack = target.owner() != Planet.NOBODY && !target.isFriendOf(team);

        int reserve = temper.slack() + (attack && match.isCrowded() ? temper.guard() * income : 0);
        // With no planet there is nothing to wait for.
        if (income > 0 && total < bestCost + reserve) {
            return false;
        }
        gather(best, attack ? bestCost * temper.force() / 100 : bestCost, commands);
        reconsider();
        return true;
    }

    /** The satellites still to send for the planet's next step; 0 or less when there is nothing to do. */
    private int cost(List<Planet> planets, int at, Census census) {
        Planet planet = planets.get(at);
        if (planet.isFriendOf(team)) {
            boolean grows = planet.owner() == team && planet.level() < planet.maxLevel();
            return grows ? planet.price(team) + census.enemiesLanding(at, team) - promised[at] : 0;
        }
        int defenders = census.enemiesOrbiting(at, team) + census.enemiesLanding(at, team);
        if (planet.owner() != Planet.NOBODY) {
            int seconds = secondsToGather(at, Orbit.PRICE + defenders);
            defenders += planet.level() * seconds;
            for (int other = 0; other < planets.size() && temper.foresight(); other++) {
                if (other != at
                        && flight[at][other] < seconds
                        && planets.get(other).isFriendOf(planet.owner())) {
                    defenders += census.enemiesOrbiting(other, team) / 2;
                }
            }
        }
        return planet.price(team) + defenders * temper.caution() / 100 - promised[at];
    }

    /** About 100 for each satellite a second that the plan wins or takes from an enemy. */
    private int gain(Planet planet) {
        if (planet.isFriendOf(team)) {
            return temper.thrift();
        }
        int room = 12 * (planet.maxLevel() - 1);
        return planet.owner() == Planet.NOBODY
                ? 100 * planet.level() + room
                : (100 + room + 50 * planet.level()) * temper.greed() / 100;
    }

    /** The flight from the furthest planet that would have to give. */
    private int secondsToGather(int target, int count) {
        int seconds = 0;
        int left = count;
        for (int n = 0; n < spare.length && left > 0; n++) {
            int from = neighbours[target][n];
            if (spare[from] > 0) {
                left -= spare[from];
                seconds = flight[target][from];
            }
        }
        return seconds;
    }

    private void gather(int target, int count, Commands commands) {
        int left = count;
        for (int n = 0; n < spare.length && left > 0; n++) {
            int from = neighbours[target][n];
            int share = Math.min(left, spare[from]);
            send(from, target, share, commands);
            left -= share;
        }
    }

    private void send(int from, int to, int count, Commands commands) {
        if (count > 0 && orders++ < MAX_ORDERS) {
            commands.give(team, orbits[from], targets[to], count);
            spare[from] -= count;
            promised[to] += count;
        }
    }

    private int spareTotal() {
        int total = 0;
        for (int count : spare) {
            total += count;
        }
        return total;
    }

    /** Misjudgements last until a plan is started, or waiting would simply wear them away. */
    private void reconsider() {
        for (int at = 0; at < liking.length; at++) {
            liking[at] = 100 + dice.between(-temper.whim(), temper.whim());
        }
    }
}
