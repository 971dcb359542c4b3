package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.rules.orbit.Team;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Setting;

/** The settings of a map, and of its planets with their teams. */
record MapSettings(MapSketch sketch) {
    List<Setting> ofMap() {
        OrbitLevel map = sketch.map;
        int seconds = map.maxTicks() / Orbit.TICKS_PER_SECOND;
        return List.of(
                Setting.choice(
                        tr("Symmetry"),
                        List.of(Symmetry.values()),
                        sketch.symmetry,
                        Symmetry::words,
                        symmetry -> Change.to(new MapSketch(map, symmetry))),
                Setting.number(
                        tr("Seconds allowed"),
                        seconds,
                        OrbitLevel.MIN_SECONDS,
                        OrbitLevel.MAX_SECONDS,
                        60,
                        limit -> match(map.seed(), map.cap(), limit)),
                Setting.number(
                        tr("Most satellites"),
                        map.cap(),
                        Orbit.PRICE,
                        OrbitLevel.MAX_CAP,
                        1000,
                        cap -> match(map.seed(), cap, seconds)),
                Setting.number(
                        tr("Seed"), map.seed(), 0, Integer.MAX_VALUE, 1, seed -> match(seed, map.cap(), seconds)));
    }

    /** Each shows the first planet's value. */
    List<Setting> ofPlanets(Set<Part> chosen) {
        Site first = ((MapPart) chosen.iterator().next()).site();
        List<Team> teams = sketch.map.teams();
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.number(
                        tr("Size"),
                        first.level(),
                        1,
                        Planet.MAX_LEVEL,
                        1,
                        level -> sketch.changing(chosen, site -> sized(site, level, Math.max(level, site.maxLevel())))),
                Setting.number(
                        tr("Can grow to"),
                        first.maxLevel(),
                        1,
                        Planet.MAX_LEVEL,
                        1,
                        most -> sketch.changing(chosen, site -> sized(site, Math.min(most, site.level()), most))),
                Setting.choice(
                        tr("Owner"),
                        IntStream.range(Planet.NOBODY, teams.size()).boxed().toList(),
                        first.owner(),
                        team -> team == Planet.NOBODY
                                ? tr("Nobody")
                                : teams.get(team).id(),
                        team -> sketch.changing(
                                chosen,
                                site -> MapSketch.held(
                                        site,
                                        team,
                                        site.owner() == Planet.NOBODY ? Orbit.PRICE : site.satellites())))));
        if (first.owner() != Planet.NOBODY) {
            settings.add(Setting.number(
                    tr("Satellites"),
                    first.satellites(),
                    0,
                    OrbitLevel.MAX_CAP,
                    50,
                    count -> sketch.changing(chosen, site -> MapSketch.held(site, site.owner(), count))));
            settings.addAll(ofTeam(teams.get(first.owner()), chosen));
        }
        if (chosen.size() == 1) {
            int most = OrbitLevel.MAX_COORDINATE;
            settings.add(Setting.number("X", first.x(), -most, most, 10, x -> sketch.move(chosen, x - first.x(), 0)));
            settings.add(Setting.number("Y", first.y(), -most, most, 10, y -> sketch.move(chosen, 0, y - first.y())));
        }
        return settings;
    }

    private List<Setting> ofTeam(Team team, Set<Part> chosen) {
        Function<Team, Change> set = changed -> sketch.withTeams(
                sketch.map.teams().stream()
                        .map(each -> each.equals(team) ? changed : each)
                        .toList(),
                chosen);
        return List.of(
                Setting.choice(
                        tr("Played by"),
                        List.of(Control.values()),
                        team.control(),
                        MapSettings::words,
                        control -> set.apply(new Team(team.id(), control, team.alliance()))),
                Setting.text(
                        tr("Team's name"),
                        team.id(),
                        Team.LONGEST_NAME,
                        name -> name.isEmpty()
                                        || sketch.map.teams().stream()
                                                .anyMatch(other -> !other.equals(team)
                                                        && other.id().equalsIgnoreCase(name))
                                ? new Change.Refused(tr("Each team needs a name of its own."))
                                : set.apply(new Team(name, team.control(), team.alliance()))),
                Setting.text(
                        tr("Alliance, if any"),
                        team.alliance(),
                        Team.LONGEST_NAME,
                        alliance -> set.apply(new Team(team.id(), team.control(), alliance.toLowerCase(Locale.ROOT)))));
    }

    private Change match(int seed, int cap, int seconds) {
        return Change.to(new MapSketch(
                OrbitLevel.unchecked(seed, cap, seconds, sketch.map.teams(), sketch.map.sites()), sketch.symmetry));
    }

    private static String words(Control control) {
        return switch (control) {
            case PLAYER -> tr("Player");
            case EASY -> tr("Easy bot");
            case NORMAL -> tr("Normal bot");
            case HARD -> tr("Hard bot");
        };
    }

    private static Site sized(Site site, int level, int maxLevel) {
        return new Site(site.x(), site.y(), level, maxLevel, site.owner(), site.satellites());
    }
}
