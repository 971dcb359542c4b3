package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.rules.orbit.Team;
import proofplay.rules.orbit.swarm.Fixed;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;

/** A map in the editor. Under a symmetry, each edit is also made to the planet's images. A team lasts as long as it has a planet. */
final class MapSketch implements Sketch {
    /** Turning rounds places by up to this much. */
    private static final int TOLERANCE = 2;

    private static final List<String> TEAM_NAMES =
            List.of("Azure", "Rose", "Gold", "Iris", "Ember", "Frost", "Cobalt", "Moss");

    final OrbitLevel map;
    final Symmetry symmetry;

    private final List<Part> parts = new ArrayList<>();

    MapSketch(OrbitLevel map, Symmetry symmetry) {
        this.map = map;
        this.symmetry = symmetry;
        map.sites()
                .forEach(site -> parts.add(new MapPart(
                        site,
                        site.owner() == Planet.NOBODY
                                ? ""
                                : map.teams().get(site.owner()).id())));
    }

    @Override
    public Map<String, Object> content() {
        return map.content();
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        List<Team> teams = map.teams();
        if (teams.stream().noneMatch(team -> team.control() == Control.PLAYER)) {
            problems.add(new Problem(tr("Add a planet for the player."), null));
        } else if (teams.size() < 2) {
            problems.add(new Problem(tr("Add a planet for a rival."), null));
        } else if (IntStream.range(0, teams.size()).allMatch(team -> map.sideOf(team) == 0)) {
            problems.add(new Problem(
                    tr("Every team is in one alliance, so there is nobody to play against."),
                    planetOf(teams.size() - 1).orElse(null)));
        }
        for (int team = 0; team < teams.size(); team++) {
            if (planetOf(team).isEmpty()) {
                problems.add(
                        new Problem(tr("Add a planet for {0}.", teams.get(team).id()), null));
            }
        }
        List<Site> sites = map.sites();
        for (int at = 0; at < sites.size(); at++) {
            Site site = sites.get(at);
            if (sites.stream()
                            .filter(other ->
                                    Fixed.length(site.x() - other.x(), site.y() - other.y()) < OrbitLevel.MIN_SPACING)
                            .count()
                    > 1) {
                problems.add(new Problem(tr("Too close to another planet. Move them apart."), parts.get(at)));
            }
        }
        int satellites = sites.stream().mapToInt(Site::satellites).sum();
        if (satellites > map.cap()) {
            problems.add(new Problem(
                    tr("The planets start with {0} satellites, and the level allows {1}.", satellites, map.cap()),
                    parts.stream()
                            .max(Comparator.comparingInt(
                                    part -> ((MapPart) part).site().satellites()))
                            .orElse(null)));
        }
        return problems;
    }

    @Override
    public Change move(Set<Part> moved, int dx, int dy) {
        return changing(moved, site -> at(site, site.x() + dx, site.y() + dy));
    }

    /** A copy belongs to the team of the same name, which is added if it has gone. */
    @Override
    public Change paste(Sketch source, Set<Part> copied, int dx, int dy) {
        List<Team> teams = new ArrayList<>(map.teams());
        List<Site> added = new ArrayList<>();
        for (Part part : copied) {
            Site site = ((MapPart) part).site();
            int owner = Planet.NOBODY;
            if (site.owner() != Planet.NOBODY) {
                Team theirs = ((MapSketch) source).map.teams().get(site.owner());
                owner = IntStream.range(0, teams.size())
                        .filter(team -> teams.get(team).id().equalsIgnoreCase(theirs.id()))
                        .findFirst()
                        .orElse(teams.size());
                if (owner == teams.size()) {
                    teams.add(theirs);
                }
            }
            added.add(held(at(site, site.x() + dx, site.y() + dy), owner, site.satellites()));
        }
        return adding(teams, added);
    }

    @Override
    public Sketch without(Set<Part> gone) {
        Set<Integer> places = new HashSet<>();
        for (Part part : gone) {
            for (int image = 0; image < symmetry.order; image++) {
                places.add(image == 0 ? parts.indexOf(part) : imageOf(((MapPart) part).site(), image));
            }
        }
        return tidied(
                map.teams(),
                IntStream.range(0, parts.size())
                        .filter(at -> !places.contains(at))
                        .mapToObj(map.sites()::get)
                        .toList());
    }

    @Override
    public List<Setting> settings() {
        return new MapSettings(this).ofMap();
    }

    @Override
    public List<Setting> settings(Set<Part> chosen) {
        return chosen.isEmpty() ? List.of() : new MapSettings(this).ofPlanets(chosen);
    }

    /** Adds planets with their images. An owner past the last team makes a new one. */
    Change adding(List<Team> teams, List<Site> added) {
        List<Site> sites = new ArrayList<>(map.sites());
        List<Integer> chosen = new ArrayList<>();
        for (Site wanted : added) {
            Spot place = symmetry.settled(wanted.x(), wanted.y());
            Site site = at(wanted, place.x(), place.y());
            int before = sites.size();
            for (int image = 0; image < symmetry.order; image++) {
                Site twin = twin(site, image);
                if (sites.stream().noneMatch(other -> isAt(other, twin))) {
                    sites.add(twin);
                }
            }
            if (sites.size() > before) {
                chosen.add(before);
            }
        }
        return made(teams, sites, chosen);
    }

    /** Changes planets, and their images likewise. */
    Change changing(Set<Part> changed, UnaryOperator<Site> change) {
        List<Site> sites = new ArrayList<>(map.sites());
        Set<Integer> done = new HashSet<>();
        List<Integer> chosen =
                changed.stream().map(parts::indexOf).filter(at -> at >= 0).toList();
        for (int at : chosen) {
            if (!done.add(at)) {
                continue;
            }
            Site old = map.sites().get(at);
            Site site = change.apply(old);
            sites.set(at, site);
            for (int image = 1; image < symmetry.order; image++) {
                int other = imageOf(old, image);
                if (other >= 0 && done.add(other)) {
                    Site twin = twin(site, image);
                    int owner = site.owner() == old.owner() ? sites.get(other).owner() : twin.owner();
                    sites.set(
                            other,
                            held(
                                    twin,
                                    owner,
                                    site.satellites() == old.satellites() && site.owner() == old.owner()
                                            ? sites.get(other).satellites()
                                            : site.satellites()));
                }
            }
        }
        return made(map.teams(), sites, chosen);
    }

    /** With other teams, and the same planets selected. */
    Change withTeams(List<Team> teams, Set<Part> chosen) {
        return made(
                teams,
                map.sites(),
                chosen.stream().map(parts::indexOf).filter(at -> at >= 0).toList());
    }

    /** These teams and one more, which is a bot unless it is to be the {@code player}'s. */
    static List<Team> withNewTeam(List<Team> teams, boolean player) {
        String name = TEAM_NAMES.stream()
                .skip(player ? 0 : 1)
                .filter(free -> teams.stream().noneMatch(team -> team.id().equalsIgnoreCase(free)))
                .findFirst()
                .orElse("Team " + (teams.size() + 1));
        List<Team> more = new ArrayList<>(teams);
        more.add(new Team(name, player ? Control.PLAYER : Control.NORMAL, ""));
        return more;
    }

    static Site at(Site site, int x, int y) {
        int most = OrbitLevel.MAX_COORDINATE;
        return new Site(
                Math.max(-most, Math.min(most, x)),
                Math.max(-most, Math.min(most, y)),
                site.level(),
                site.maxLevel(),
                site.owner(),
                site.satellites());
    }

    static Site held(Site site, int owner, int satellites) {
        return new Site(
                site.x(), site.y(), site.level(), site.maxLevel(), owner, owner == Planet.NOBODY ? 0 : satellites);
    }

    private Change made(List<Team> known, List<Site> sites, List<Integer> chosen) {
        int needed = sites.stream().mapToInt(site -> site.owner() + 1).max().orElse(0);
        if (sites.size() > OrbitLevel.MAX_PLANETS || Math.max(needed, known.size()) > OrbitLevel.MAX_TEAMS) {
            return new Change.Refused(
                    tr("A map has at most {0} planets and {1} teams.", OrbitLevel.MAX_PLANETS, OrbitLevel.MAX_TEAMS));
        }
        List<Team> teams = known;
        while (teams.size() < needed) {
            teams = withNewTeam(teams, false);
        }
        MapSketch sketch = tidied(teams, sites);
        return new Change.Made(
                sketch,
                new LinkedHashSet<>(chosen.stream().map(sketch.parts::get).toList()));
    }

    /** A team that a text named without a planet stays, unless no planet at all is left. */
    private MapSketch tidied(List<Team> teams, List<Site> sites) {
        List<Integer> kept = IntStream.range(0, teams.size())
                .filter(team -> sites.stream().anyMatch(site -> site.owner() == team)
                        || (team < map.teams().size() && planetOf(team).isEmpty() && !sites.isEmpty()))
                .boxed()
                .toList();
        return new MapSketch(
                OrbitLevel.unchecked(
                        map.seed(),
                        map.cap(),
                        map.maxTicks() / Orbit.TICKS_PER_SECOND,
                        kept.stream().map(teams::get).toList(),
                        sites.stream()
                                .map(site -> held(site, kept.indexOf(site.owner()), site.satellites()))
                                .toList()),
                symmetry);
    }

    private Site twin(Site site, int image) {
        Spot place = symmetry.image(image, site.x(), site.y());
        return held(at(site, place.x(), place.y()), symmetry.owner(image, site.owner()), site.satellites());
    }

    /** The planet at an image of this one's place, or -1. */
    private int imageOf(Site site, int image) {
        Site twin = twin(site, image);
        return IntStream.range(0, parts.size())
                .filter(at -> isAt(map.sites().get(at), twin))
                .findFirst()
                .orElse(-1);
    }

    private Optional<Part> planetOf(int team) {
        return parts.stream()
                .filter(part -> ((MapPart) part).site().owner() == team)
                .findFirst();
    }

    private static boolean isAt(Site one, Site other) {
        return Math.abs(one.x() - other.x()) <= TOLERANCE && Math.abs(one.y() - other.y()) <= TOLERANCE;
    }
}
