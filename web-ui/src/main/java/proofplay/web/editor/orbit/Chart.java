package proofplay.web.editor.orbit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.rules.orbit.Team;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/** A map being edited. Each planet and team is well formed, but together they need not make a valid level. */
final class Chart {
    static final int LONGEST_NAME = 24;
    static final int STARTING_SATELLITES = 100;

    final List<Team> teams = new ArrayList<>();
    final List<Site> planets = new ArrayList<>();

    private Chart() {}

    /** Empty if a planet or team cannot be read. */
    static Optional<Chart> of(Map<String, Object> tree) {
        Chart chart = new Chart();
        Value file = Value.root(tree);
        try {
            file.get("teams").list(OrbitLevel.MAX_TEAMS).forEach(chart::readTeam);
            file.get("planets").list(OrbitLevel.MAX_PLANETS).forEach(chart::readPlanet);
            file.stopOnFlaws();
            return tree.isEmpty() ? Optional.empty() : Optional.of(chart);
        } catch (InvalidTreeException shownBesideTheEditor) {
            return Optional.empty();
        }
    }

    Map<String, Object> into(Map<String, Object> tree) {
        Map<String, Object> changed = new LinkedHashMap<>(tree);
        changed.put("teams", teams.stream().map(Team::toTree).toList());
        changed.put(
                "planets", planets.stream().map(planet -> planet.toTree(teams)).toList());
        return changed;
    }

    static Site moved(Site planet, int x, int y) {
        int most = OrbitLevel.MAX_COORDINATE;
        return new Site(
                Math.clamp(x, -most, most),
                Math.clamp(y, -most, most),
                planet.level(),
                planet.maxLevel(),
                planet.owner(),
                planet.satellites());
    }

    static Site sized(Site planet, int level, int maxLevel) {
        return new Site(planet.x(), planet.y(), level, maxLevel, planet.owner(), planet.satellites());
    }

    static Site held(Site planet, int owner, int satellites) {
        return new Site(
                planet.x(),
                planet.y(),
                planet.level(),
                planet.maxLevel(),
                owner,
                owner == Planet.NOBODY ? 0 : satellites);
    }

    boolean isCrowded(int planet) {
        Site one = planets.get(planet);
        return IntStream.range(0, planets.size())
                .filter(other -> other != planet)
                .mapToObj(planets::get)
                .anyMatch(other -> Math.hypot(one.x() - other.x(), one.y() - other.y()) < OrbitLevel.MIN_SPACING);
    }

    boolean hasTeam(String name) {
        return teams.stream().anyMatch(team -> team.id().equalsIgnoreCase(name));
    }

    /** The new team takes the last planet that nobody owns, if there is one. */
    void addTeam() {
        int number = teams.size() + 1;
        while (hasTeam("Team " + number)) {
            number++;
        }
        teams.add(new Team("Team " + number, teams.isEmpty() ? Control.PLAYER : Control.NORMAL, ""));
        IntStream.range(0, planets.size())
                .filter(planet -> planets.get(planet).owner() == Planet.NOBODY)
                .max()
                .ifPresent(free -> planets.set(free, held(planets.get(free), teams.size() - 1, STARTING_SATELLITES)));
    }

    /** Its planets stay, with no owner. */
    void removeTeam(int team) {
        teams.remove(team);
        planets.replaceAll(planet -> planet.owner() < team
                ? planet
                : held(planet, planet.owner() == team ? Planet.NOBODY : planet.owner() - 1, planet.satellites()));
    }

    private void readTeam(Value team) {
        Value alliance = team.get("alliance");
        teams.add(new Team(
                team.get("id").line(LONGEST_NAME),
                team.get("control").choice(List.of(Control.values()), Control::word),
                alliance.isPresent() ? alliance.line(LONGEST_NAME) : ""));
    }

    private void readPlanet(Value planet) {
        int most = OrbitLevel.MAX_COORDINATE;
        List<Value> at = planet.get("at").tuple(2, "[x, y]");
        int level = planet.get("level").integer(1, Planet.MAX_LEVEL, 1);
        int owner = planet.get("owner").isPresent() && !teams.isEmpty()
                ? teams.indexOf(planet.get("owner").choice(teams, Team::id))
                : Planet.NOBODY;
        boolean first = owner != Planet.NOBODY && planets.stream().noneMatch(other -> other.owner() == owner);
        planets.add(new Site(
                at.get(0).integer(-most, most),
                at.get(1).integer(-most, most),
                level,
                planet.get("max").integer(level, Planet.MAX_LEVEL, level),
                owner,
                planet.get("satellites").integer(0, OrbitLevel.MAX_CAP, first ? STARTING_SATELLITES : 0)));
    }
}
