package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Verdict;
import proofplay.rules.orbit.Command.Select;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.OrbitReplay;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Selection;
import proofplay.rules.orbit.Site;
import proofplay.rules.orbit.Team;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Bind;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;

/** A match played by one or two people. */
final class OrbitPlay implements Play {
    private static final float INTRODUCTION = 10;
    private static final float TUTORIAL_HEADROOM = 56;

    private final OrbitLevel level;
    private final Session session;
    private final List<Integer> humans = new ArrayList<>();
    private final List<Commander> commanders = new ArrayList<>();
    private final List<Toolbar> toolbars = new ArrayList<>();
    private Scene scene;
    private Recorder recorder;
    private @Nullable PointerEvent secondaryPress;
    private float stripTop = Float.MAX_VALUE;

    OrbitPlay(OrbitLevel level, Session session) {
        this.level = level;
        this.session = session;
        for (int team = 0;
                team < level.teams().size() && humans.size() < session.players().size();
                team++) {
            if (level.teams().get(team).control() == Control.PLAYER) {
                humans.add(team);
            }
        }
        start();
    }

    @Override
    public void update(float seconds, float speed) {
        for (Commander commander : commanders) {
            commander.cursor.update(seconds);
            commander.moved();
        }
        scene.update(seconds, speed, this::step);
    }

    @Override
    public void draw(Canvas canvas) {
        boolean coached = level.info().tags().contains(Tutorial.TAG);
        stripTop = canvas.height() - Standings.HEIGHT;
        scene.paintMap(canvas, coached ? TUTORIAL_HEADROOM : 0);
        if (!scene.hasEnded()) {
            for (Commander commander : commanders) {
                CursorPainter.paint(canvas, scene, commander);
            }
            prompt(canvas, coached);
        }
        scene.paintFrame(canvas, Toolbar.left(canvas));
        for (int player = 0; player < toolbars.size(); player++) {
            toolbars.get(player).paint(canvas, scene.hues.of(humans.get(player)));
        }
    }

    @Override
    public void pointer(int player, PointerEvent event) {
        scene.pointer(event, false);
        Commander commander = commanders.get(player);
        if (event.phase() == PointerEvent.Phase.CANCEL) {
            commander.cancel();
            return;
        }
        commander.cursor.point(event.x(), event.y());
        commander.moved();
        if (event.phase() == PointerEvent.Phase.DOWN && event.button() == Pointer.Button.PRIMARY) {
            if (event.y() < stripTop) {
                commander.down();
            }
            toolbars.get(player).buttonAt(event.x(), event.y()).ifPresent(bind -> press(player, bind));
        } else if (event.phase() == PointerEvent.Phase.UP && event.button() == Pointer.Button.PRIMARY) {
            commander.up();
        } else if (event.phase() == PointerEvent.Phase.DOWN && event.button() == Pointer.Button.SECONDARY) {
            secondaryPress = event;
        } else if (event.phase() == PointerEvent.Phase.UP && secondaryPress != null) {
            // The same button pans, so only a press that stays in place clears the selection.
            if (Math.hypot(event.x() - secondaryPress.x(), event.y() - secondaryPress.y()) < Commander.SLOP) {
                commander.clear();
            }
            secondaryPress = null;
        }
    }

    @Override
    public void press(int player, Bind bind) {
        Commander commander = commanders.get(player);
        if (bind.equals(Binds.ACT)) {
            commander.cursor.show();
            commander.down();
        } else if (bind.equals(Binds.ALL)) {
            commander.selectAll();
        } else if (bind.equals(Binds.CLEAR)) {
            commander.clear();
        } else if (bind.equals(Binds.SHARE)) {
            commander.nextShare();
        } else if (bind.equals(Binds.FIT)) {
            scene.camera.fit();
        } else {
            commander.cursor.nudge();
        }
    }

    @Override
    public void release(int player, Bind bind) {
        commanders.get(player).cursor.rest();
        if (bind.equals(Binds.ACT)) {
            commanders.get(player).up();
        }
    }

    @Override
    public boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public void perform(Command command) {
        if (can(command)) {
            start();
        }
    }

    @Override
    public Optional<Outcome> outcome() {
        return scene.outcome();
    }

    @Override
    public String describe() {
        return scene.describe();
    }

    Scene scene() {
        return scene;
    }

    private void start() {
        Match match = new Match(level);
        scene = new Scene(match, session, humans);
        recorder = new Recorder(match);
        commanders.clear();
        toolbars.clear();
        for (int player = 0; player < humans.size(); player++) {
            int team = humans.get(player);
            Commander commander =
                    new Commander(team, session.players().get(player), scene, recorder, session.speaker());
            commanders.add(commander);
            toolbars.add(new Toolbar(commander, player, humans.size()));
            if (humans.size() > 1) {
                // Any command takes a seat from the bot that would hold it.
                match.give(team, new Select(Selection.NONE, false));
                commander.cursor.show();
            }
        }
    }

    private void step() {
        Match match = scene.match;
        match.step();
        if (!match.isOver() && humans.stream().anyMatch(match::isStanding)) {
            return;
        }
        List<Integer> winners = humans.stream().filter(match::hasWon).toList();
        if (humans.size() == 1 && OrbitReplay.verdictOf(match) instanceof Verdict.Solved solved) {
            scene.end(new Win(recorder.solution(), solved.metrics()), true);
        } else if (winners.isEmpty()) {
            scene.lose();
        } else {
            // Two players' commands make no solution, so their match ends in a headline alone.
            String headline = winners.size() > 1
                    ? tr("You win together")
                    : tr("Player {0} wins", humans.indexOf(winners.get(0)) + 1);
            scene.end(new Loss(headline, Map.of()), true);
        }
    }

    /** Says at the start whose planets are the players', and which teams stand together. */
    private void introduce(Canvas canvas) {
        for (int at = 0; at < level.sites().size() && scene.clock() < INTRODUCTION; at++) {
            Site site = level.sites().get(at);
            if (site.owner() != Planet.NOBODY) {
                float y = scene.camera.screenY(site.y()) + scene.planets.reach(at) + 14;
                Captions.tag(
                        canvas, nameOf(site.owner()), scene.camera.screenX(site.x()), y, scene.hues.of(site.owner()));
            }
        }
    }

    private String nameOf(int team) {
        if (humans.contains(team)) {
            return humans.size() == 1 ? tr("You") : tr("Player {0}", humans.indexOf(team) + 1);
        }
        Team seat = level.teams().get(team);
        if (level.sideOf(team) == level.sideOf(level.seat())) {
            // TRANSLATORS: {0} is the name of a team
            return tr("{0}, your ally", seat.id());
        }
        return seat.alliance().isEmpty() ? seat.id() : seat.id() + " (" + seat.alliance() + ")";
    }

    private void prompt(Canvas canvas, boolean coached) {
        if (recorder.isRunFull()) {
            Captions.banner(canvas, tr("This run has no room for more orders."), 1);
        } else if (recorder.isTickFull()) {
            Captions.banner(canvas, tr("Let time run before you give more orders."), 1);
        } else if (coached) {
            Tutorial.Lesson lesson = new Tutorial(scene.match, commanders.get(0)).lesson();
            if (lesson.planet() >= 0) {
                Planet planet = scene.match.planets().get(lesson.planet());
                float x = scene.camera.screenX(planet.x());
                float y = scene.camera.screenY(planet.y())
                        + scene.planets.reach(lesson.planet())
                        + 8
                        + 5 * (float) Math.sin(scene.pulse() * 4);
                canvas.glow(x, y + 14, 44, Palette.fade(Palette.AMBER, 0.45f));
                canvas.polygon(new float[] {x, y, x + 15, y + 26, x, y + 19, x - 15, y + 26}, Palette.AMBER);
            }
            Captions.banner(canvas, lesson.text(), 1);
        } else {
            Captions.banner(canvas, level.info().description(), INTRODUCTION - scene.clock());
            introduce(canvas);
        }
    }
}
