package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Solution;
import proofplay.rules.tree.Value;

/** A map. Its teams and planets are known by their index. */
public final class OrbitLevel implements Level {
    public static final int MAX_TEAMS = 8;
    public static final int MAX_PLANETS = 64;
    public static final int MAX_COORDINATE = 4000;
    public static final int MIN_SPACING = 150;
    public static final int DEFAULT_CAP = 15_000;
    public static final int MAX_CAP = 100_000;
    public static final int MIN_SECONDS = 10;
    public static final int MAX_SECONDS = 30 * 60;

    private final LevelInfo info;
    private final int seed;
    private final int cap;
    private final int seconds;
    private final List<Team> teams;
    private final List<Site> sites;

    OrbitLevel(LevelInfo info, int seed, int cap, int seconds, List<Team> teams, List<Site> sites) {
        this.info = info;
        this.seed = seed;
        this.cap = cap;
        this.seconds = seconds;
        this.teams = List.copyOf(teams);
        this.sites = List.copyOf(sites);
    }

    /** A map that is being edited. Its teams and planets are well formed, but together they need not make a level. */
    public static OrbitLevel unchecked(int seed, int cap, int seconds, List<Team> teams, List<Site> sites) {
        return new OrbitLevel(LevelInfo.NONE, seed, cap, seconds, teams, sites);
    }

    /** The same from a file, which is refused only if a team or a planet cannot be read. */
    public static OrbitLevel unchecked(Value file) {
        return MapReader.unchecked(file);
    }

    public int seed() {
        return seed;
    }

    /** The most satellites that all teams together may have. */
    public int cap() {
        return cap;
    }

    /** The time limit. */
    public int maxTicks() {
        return seconds * Orbit.TICKS_PER_SECOND;
    }

    public List<Team> teams() {
        return teams;
    }

    public List<Site> sites() {
        return sites;
    }

    public Field field() {
        return Field.around(sites);
    }

    /** The first player's team. A run is a win when its side is the last one left. */
    public int seat() {
        int team = 0;
        while (teams.get(team).control() != Control.PLAYER) {
            team++;
        }
        return team;
    }

    /** The lowest team among this one and its allies. */
    public int sideOf(int team) {
        String alliance = teams.get(team).alliance();
        for (int other = 0; other < team && !alliance.isEmpty(); other++) {
            if (teams.get(other).alliance().equals(alliance)) {
                return other;
            }
        }
        return team;
    }

    /** The same map with other luck, and with every bot at one strength. */
    public OrbitLevel rematch(int otherSeed, Control bots) {
        List<Team> seats = new ArrayList<>();
        for (Team team : teams) {
            seats.add(new Team(team.id(), seats.size() == seat() ? Control.PLAYER : bots, team.alliance()));
        }
        return new OrbitLevel(info, otherSeed, cap, seconds, seats, sites);
    }

    @Override
    public Game game() {
        return Orbit.GAME;
    }

    @Override
    public LevelInfo info() {
        return info;
    }

    @Override
    public Map<String, Object> content() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("seed", seed);
        tree.put("cap", cap);
        tree.put("seconds", seconds);
        tree.put("teams", teams.stream().map(Team::toTree).toList());
        tree.put("planets", sites.stream().map(site -> site.toTree(teams)).toList());
        return tree;
    }

    @Override
    public String identity() {
        return MapIdentity.of(this);
    }

    @Override
    public OrbitReplay replay(Solution solution) {
        return new OrbitReplay(this, (OrbitSolution) solution);
    }
}
