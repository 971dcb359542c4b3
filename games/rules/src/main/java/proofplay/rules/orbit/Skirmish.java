package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.Dice;
import proofplay.rules.LevelInfo;
import proofplay.rules.orbit.swarm.Fixed;

/** Makes maps from seeds. One wedge of planets is turned about the centre for each team, so every start is equal. */
public final class Skirmish {
    private static final List<String> RIVALS = List.of("Rose", "Gold", "Moss", "Iris");
    private static final List<Integer> TEAM_COUNTS = List.of(2, 2, 2, 3, 3, 3, 4, 4, 5);
    private static final int SPACING = 300;
    private static final int TRIES = 200;

    private Skirmish() {}

    /** One player against bots. The layout depends on the seed alone, which is 0 or more. */
    public static OrbitLevel map(int seed, Control bots) {
        int count = TEAM_COUNTS.get(new Dice(~seed).below(TEAM_COUNTS.size()));
        List<Team> teams = new ArrayList<>(List.of(new Team("Azure", Control.PLAYER, "")));
        for (String rival : RIVALS.subList(0, count - 1)) {
            teams.add(new Team(rival, bots, ""));
        }
        return map(seed, "Skirmish", teams);
    }

    /** Two players against each other. */
    public static OrbitLevel duel(int seed) {
        return map(seed, "Duel", List.of(new Team("Azure", Control.PLAYER, ""), new Team("Rose", Control.PLAYER, "")));
    }

    /** Two allied players against two allied bots. */
    public static OrbitLevel alliance(int seed) {
        return map(
                seed,
                "Alliance",
                List.of(
                        new Team("Azure", Control.PLAYER, "players"),
                        new Team("Moss", Control.PLAYER, "players"),
                        new Team("Rose", Control.NORMAL, "bots"),
                        new Team("Gold", Control.NORMAL, "bots")));
    }

    private static OrbitLevel map(int seed, String kind, List<Team> teams) {
        Dice dice = new Dice(seed);
        int count = teams.size();
        int rim = count == 2 ? 760 + dice.below(160) : 400 + 70 * count + dice.below(80);
        List<Site> sites =
                new ArrayList<>(copies(count, Fixed.TURN / 2 + (count == 4 ? Fixed.TURN / 8 : 0), rim, 2, 3, true));
        if (dice.below(3) > 0) {
            sites.add(new Site(0, 0, dice.between(1, 2), Planet.MAX_LEVEL, Planet.NOBODY, 0));
        }
        int wanted = sites.size() + count * (count == 2 ? dice.between(3, 5) : dice.between(2, 3));
        for (int n = 0; n < TRIES && sites.size() < wanted; n++) {
            List<Site> ring = copies(
                    count,
                    dice.below(Fixed.TURN),
                    dice.between(200, count == 4 ? rim * 5 / 6 : rim),
                    1,
                    dice.between(1, 3),
                    false);
            if (fits(ring, sites)) {
                sites.addAll(ring);
            }
        }
        return new OrbitLevel(
                new LevelInfo(1, kind + " " + seed, "", List.of("skirmish")),
                seed,
                OrbitLevel.DEFAULT_CAP,
                OrbitLevel.MAX_SECONDS,
                teams,
                sites);
    }

    private static List<Site> copies(int count, int angle, int radius, int level, int maxLevel, boolean homes) {
        // Two starts stay equal on an ellipse, which suits a wide screen.
        List<Site> ring = new ArrayList<>();
        for (int team = 0; team < count; team++) {
            int turned = angle + team * Fixed.TURN / count;
            ring.add(new Site(
                    Fixed.cos(turned, radius),
                    Fixed.sin(turned, count == 2 ? radius * 3 / 5 : radius),
                    level,
                    maxLevel,
                    homes ? team : Planet.NOBODY,
                    homes ? Orbit.PRICE : 0));
        }
        return ring;
    }

    /** By symmetry, the ring fits if its first planet does. */
    private static boolean fits(List<Site> ring, List<Site> sites) {
        Site first = ring.get(0);
        List<Site> others = new ArrayList<>(sites);
        others.add(ring.get(1));
        return others.stream().allMatch(site -> Fixed.length(site.x() - first.x(), site.y() - first.y()) >= SPACING);
    }
}
