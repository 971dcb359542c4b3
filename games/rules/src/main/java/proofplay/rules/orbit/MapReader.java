package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import proofplay.rules.LevelInfo;
import proofplay.rules.orbit.swarm.Fixed;
import proofplay.rules.tree.Value;

/** Maps a tree to a map, and checks that a match can be played on it. */
final class MapReader {

    private static final int STARTING_SATELLITES = 100;

    private MapReader() {}

    static OrbitLevel read(LevelInfo info, Value file) {
        OrbitLevel level = parts(info, file, MapReader::playableTeams);
        checkSpacing(level.sites(), file.get("planets").list(OrbitLevel.MAX_PLANETS));
        checkStart(level, file);
        return level;
    }

    static OrbitLevel unchecked(Value file) {
        return parts(LevelInfo.NONE, file, MapReader::teams);
    }

    private static OrbitLevel parts(LevelInfo info, Value file, Function<Value, List<Team>> readTeams) {
        int seed = file.get("seed").integer(0, Integer.MAX_VALUE, 1);
        int cap = file.get("cap").integer(Orbit.PRICE, OrbitLevel.MAX_CAP, OrbitLevel.DEFAULT_CAP);
        int seconds =
                file.get("seconds").integer(OrbitLevel.MIN_SECONDS, OrbitLevel.MAX_SECONDS, OrbitLevel.MAX_SECONDS);
        List<Team> teams = readTeams.apply(file.get("teams"));
        List<Site> sites = new ArrayList<>();
        for (Value planet : file.get("planets").list(OrbitLevel.MAX_PLANETS)) {
            sites.add(site(planet, teams, sites));
        }
        file.stopOnFlaws();
        return new OrbitLevel(info, seed, cap, seconds, teams, sites);
    }

    private static List<Team> teams(Value list) {
        List<Team> teams = new ArrayList<>();
        for (Value value : list.list(OrbitLevel.MAX_TEAMS)) {
            value.allowOnly(List.of("id", "control", "alliance"));
            String id = value.get("id").line(Team.LONGEST_NAME);
            if (!id.isEmpty() && teams.stream().anyMatch(team -> team.id().equalsIgnoreCase(id))) {
                value.get("id").report("Another team has this id; letter case does not tell teams apart.");
            }
            Value alliance = value.get("alliance");
            teams.add(new Team(
                    id,
                    value.get("control").choice(List.of(Control.values()), Control::word),
                    alliance.isPresent() ? alliance.line(Team.LONGEST_NAME).toLowerCase(Locale.ROOT) : ""));
        }
        return teams;
    }

    private static List<Team> playableTeams(Value list) {
        int flaws = list.flawCount();
        List<Team> teams = teams(list);
        if (list.flawCount() == flaws && teams.size() < 2) {
            list.report("A map needs from 2 to " + OrbitLevel.MAX_TEAMS + " teams.");
        } else if (list.flawCount() == flaws && teams.stream().noneMatch(team -> team.control() == Control.PLAYER)) {
            list.report("No team has \"control: player\", so nobody could play this map.");
        }
        return teams;
    }

    private static Site site(Value value, List<Team> teams, List<Site> earlier) {
        value.allowOnly(List.of("at", "level", "max", "owner", "satellites"));
        List<Value> at = value.get("at").tuple(2, "[x, y]");
        int x = at.get(0).integer(-OrbitLevel.MAX_COORDINATE, OrbitLevel.MAX_COORDINATE);
        int y = at.get(1).integer(-OrbitLevel.MAX_COORDINATE, OrbitLevel.MAX_COORDINATE);
        int level = value.get("level").integer(1, Planet.MAX_LEVEL, 1);
        int maxLevel = value.get("max").integer(level, Planet.MAX_LEVEL, level);
        Value satellites = value.get("satellites");
        if (!value.get("owner").isPresent() || teams.isEmpty()) {
            if (satellites.integer(0, OrbitLevel.MAX_CAP, 0) > 0 && !teams.isEmpty()) {
                satellites.report("A planet without an owner has no satellites.");
            }
            return new Site(x, y, level, maxLevel, Planet.NOBODY, 0);
        }
        int owner = teams.indexOf(value.get("owner").choice(teams, Team::id));
        boolean first = earlier.stream().noneMatch(site -> site.owner() == owner);
        return new Site(
                x,
                y,
                level,
                maxLevel,
                owner,
                satellites.integer(0, OrbitLevel.MAX_CAP, first ? STARTING_SATELLITES : 0));
    }

    private static void checkSpacing(List<Site> sites, List<Value> planets) {
        for (int later = 0; later < sites.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Site a = sites.get(later);
                Site b = sites.get(earlier);
                int distance = Fixed.length(a.x() - b.x(), a.y() - b.y());
                if (distance < OrbitLevel.MIN_SPACING) {
                    planets.get(later)
                            .get("at")
                            .report("This planet is " + distance + " units from planets[" + earlier
                                    + "]; keep them at least " + OrbitLevel.MIN_SPACING + " apart.");
                    break;
                }
            }
        }
    }

    private static void checkStart(OrbitLevel level, Value file) {
        List<Value> teams = file.get("teams").list(OrbitLevel.MAX_TEAMS);
        boolean rivals = false;
        for (int i = 0; i < teams.size(); i++) {
            int team = i;
            rivals |= level.sideOf(team) != 0;
            if (level.sites().stream().noneMatch(site -> site.owner() == team)) {
                teams.get(team).report("This team owns no planet. Name it as the owner of one.");
            }
        }
        if (!rivals) {
            file.get("teams").report("Every team is in one alliance, so there is nobody to play against.");
        }
        int satellites = level.sites().stream().mapToInt(Site::satellites).sum();
        if (satellites > level.cap()) {
            file.get("cap")
                    .report("The planets start with " + satellites + " satellites, which is over the cap of "
                            + level.cap() + ".");
        }
    }
}
