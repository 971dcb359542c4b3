package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.rules.orbit.Team;
import proofplay.rules.tree.Value;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.Ticker;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Navigation.Box;

/** Makes maps. */
final class OrbitWorkbench implements Workbench {
    /** So many satellites circle on screen at most. The planets' numbers say how many there are. */
    private static final int MOST_SHOWN = 640;

    private static final Box LIMITS = new Box(
            -OrbitLevel.MAX_COORDINATE,
            -OrbitLevel.MAX_COORDINATE,
            2f * OrbitLevel.MAX_COORDINATE,
            2f * OrbitLevel.MAX_COORDINATE);

    private record Seen(Viewport view) implements Projection {
        @Override
        public float scale() {
            return view.scale();
        }

        @Override
        public float screenX(float mapX) {
            return view.screenX(mapX);
        }

        @Override
        public float screenY(float mapY) {
            return view.screenY(mapY);
        }

        @Override
        public float driftX() {
            return view.seen().centerX();
        }

        @Override
        public float driftY() {
            return view.seen().centerY();
        }
    }

    /** A map's start, with the painters that show it. */
    private record Still(OrbitLevel map, Match match, Sky sky, SwarmPainter swarm, PlanetPainter planets) {}

    private final Preferences preferences;
    private final Ticker ticker = new Ticker(Orbit.TICKS_PER_SECOND);
    private @Nullable Still still;
    private float clock;

    OrbitWorkbench(Preferences preferences) {
        this.preferences = preferences;
    }

    @Override
    public int grid() {
        return 10;
    }

    @Override
    public Sketch start() {
        return new MapSketch(
                OrbitLevel.unchecked(
                        1,
                        OrbitLevel.DEFAULT_CAP,
                        OrbitLevel.MAX_SECONDS,
                        MapSketch.withNewTeam(MapSketch.withNewTeam(List.of(), true), false),
                        List.of(new Site(-500, 0, 2, 3, 0, Orbit.PRICE), new Site(500, 0, 2, 3, 1, Orbit.PRICE))),
                Symmetry.NONE);
    }

    @Override
    public Sketch read(Value file) {
        return new MapSketch(OrbitLevel.unchecked(file), Symmetry.NONE);
    }

    /** The player's tool, and a new rival's, are there before their teams are. */
    @Override
    public List<Tool> tools(Sketch sketch) {
        List<Team> teams = ((MapSketch) sketch).map.teams();
        List<Tool> tools = new ArrayList<>(List.of(
                planet(
                        tr("Small planet"),
                        tr("Nobody owns it, and it can grow once."),
                        Hues.NEUTRAL,
                        teams,
                        new Site(0, 0, 1, 2, Planet.NOBODY, 0)),
                planet(
                        tr("Large planet"),
                        tr("Nobody owns it, and it can grow to the largest size."),
                        Hues.NEUTRAL,
                        teams,
                        new Site(0, 0, 3, Planet.MAX_LEVEL, Planet.NOBODY, 0))));
        boolean seated = teams.stream().anyMatch(team -> team.control() == Control.PLAYER);
        List<Team> playable =
                seated || teams.size() == OrbitLevel.MAX_TEAMS ? teams : MapSketch.withNewTeam(teams, true);
        List<Team> all = playable.size() < OrbitLevel.MAX_TEAMS ? MapSketch.withNewTeam(playable, false) : playable;
        OrbitLevel cast = drawable(all, List.of(), 0);
        Hues hues = new Hues(cast, preferences);
        tools.add(home(tr("Your planet"), hues.of(cast.seat()), playable, cast.seat()));
        for (int team = 0; team < playable.size(); team++) {
            if (team != cast.seat()) {
                tools.add(home(tr("Planet of {0}", playable.get(team).id()), hues.of(team), playable, team));
            }
        }
        if (all.size() > playable.size()) {
            Tool rival = home(
                    tr("A new rival's planet"), Palette.fade(hues.of(playable.size()), 0.55f), all, playable.size());
            tools.add(new Tool(
                    rival.name(),
                    rival.help(),
                    (canvas, tile) -> {
                        rival.picture().paint(canvas, tile);
                        canvas.text(
                                "+",
                                tile.centerX(),
                                tile.centerY(),
                                tile.width() * 0.55f,
                                Canvas.Align.CENTER,
                                Palette.TEXT);
                    },
                    rival.stroke(),
                    rival.brush()));
        }
        return tools;
    }

    /** The origin stays in the middle, since symmetry is about it. */
    @Override
    public Framing framing(Sketch sketch) {
        float across = 700;
        float down = 450;
        for (Site site : ((MapSketch) sketch).map.sites()) {
            across = Math.max(across, Math.abs(site.x()) + (float) Planet.orbitRadius(site.maxLevel()));
            down = Math.max(down, Math.abs(site.y()) + (float) Planet.orbitRadius(site.maxLevel()));
        }
        return new Framing(LIMITS, new Box(-across, -down, 2 * across, 2 * down), 1.7f * LIMITS.width(), 2);
    }

    @Override
    public void update(float seconds) {
        if (!preferences.reducedMotion()) {
            clock += seconds;
            for (int due = ticker.advance(seconds); due > 0 && still != null; due--) {
                still.match().swarm().move();
            }
        }
    }

    @Override
    public Optional<BiFunction<Level, Session, Play>> botMatch() {
        return Optional.of((level, session) -> new BotMatch((OrbitLevel) level, session));
    }

    @Override
    public void paint(Canvas canvas, Viewport view, Sketch sketch, @Nullable Spot hand) {
        MapSketch map = (MapSketch) sketch;
        Still shown = still != null && still.map().equals(map.map) ? still : still(map.map, new Seen(view));
        still = shown;
        shown.sky().paint(canvas, new Seen(view), clock, !preferences.reducedMotion());
        axes(canvas, view, map.symmetry);
        shown.swarm().paint(canvas, ticker.phase());
        shown.planets().paint(canvas, clock);
        shown.planets()
                .paintNumbers(
                        canvas,
                        map.map.sites().stream().mapToInt(Site::satellites).toArray());
        for (int image = 1; hand != null && image < map.symmetry.order; image++) {
            Spot twin = map.symmetry.image(image, hand.x(), hand.y());
            canvas.ring(view.screenX(twin.x()), view.screenY(twin.y()), 7, 1.5f, Palette.fade(Palette.TEXT, 0.6f));
        }
    }

    private Still still(OrbitLevel map, Projection projection) {
        int each = MOST_SHOWN
                / (int) Math.max(
                        4,
                        map.sites().stream()
                                .filter(site -> site.satellites() > 0)
                                .count());
        OrbitLevel drawn = drawable(
                map.teams(),
                map.sites().stream()
                        .map(site -> MapSketch.held(site, site.owner(), Math.min(each, site.satellites())))
                        .toList(),
                map.seed());
        Match match = Match.still(drawn);
        Hues hues = new Hues(drawn, preferences);
        return new Still(
                map,
                match,
                new Sky(map.seed()),
                new SwarmPainter(match, projection, hues),
                new PlanetPainter(match, projection, hues));
    }

    /** The painters need a player's seat. */
    private static OrbitLevel drawable(List<Team> teams, List<Site> sites, int seed) {
        List<Team> seats = new ArrayList<>(teams);
        if (seats.stream().noneMatch(team -> team.control() == Control.PLAYER)) {
            seats = seats.size() < OrbitLevel.MAX_TEAMS ? MapSketch.withNewTeam(seats, true) : seats;
            seats.set(seats.size() - 1, new Team("", Control.PLAYER, ""));
        }
        return OrbitLevel.unchecked(seed, MOST_SHOWN, OrbitLevel.MAX_SECONDS, seats, sites);
    }

    private static void axes(Canvas canvas, Viewport view, Symmetry symmetry) {
        float x = view.screenX(0);
        float y = view.screenY(0);
        int color = Palette.fade(Palette.MUTED, 0.45f);
        canvas.ring(x, y, 4, 1.5f, color);
        float length = 2 * OrbitLevel.MAX_COORDINATE * view.scale();
        for (int ray = 0; symmetry.turns() && ray < symmetry.order; ray++) {
            double angle = 2 * Math.PI * ray / symmetry.order - Math.PI / 2;
            canvas.line(x, y, x + length * (float) Math.cos(angle), y + length * (float) Math.sin(angle), 1, color);
        }
        if (symmetry == Symmetry.LEFT_RIGHT || symmetry == Symmetry.BOTH_MIRRORS) {
            canvas.rect(x - 0.5f, 0, 1, canvas.height(), 0, color);
        }
        if (symmetry == Symmetry.UP_DOWN || symmetry == Symmetry.BOTH_MIRRORS) {
            canvas.rect(0, y - 0.5f, canvas.width(), 1, 0, color);
        }
    }

    private static Tool home(String name, int color, List<Team> teams, int team) {
        return planet(
                name,
                tr("It starts with {0} satellites.", Orbit.PRICE),
                color,
                teams,
                new Site(0, 0, 2, 3, team, Orbit.PRICE));
    }

    private static Tool planet(String name, String help, int color, List<Team> teams, Site sample) {
        return new Tool(
                name,
                help,
                (canvas, tile) -> PlanetPainter.body(
                        canvas,
                        sample.level() + sample.owner() + 1,
                        tile.centerX(),
                        tile.centerY(),
                        tile.width() * (0.17f + 0.075f * sample.level()),
                        color,
                        0),
                Tool.Stroke.SPAN,
                (on, from, to) -> ((MapSketch) on).adding(teams, List.of(MapSketch.at(sample, to.x(), to.y()))));
    }
}
