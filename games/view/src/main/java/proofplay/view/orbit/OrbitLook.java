package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.OrbitReplay;
import proofplay.rules.orbit.OrbitSolution;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Bind;

/** Orbit on screen. */
public final class OrbitLook implements Look {
    @Override
    public void picture(Level level, Canvas canvas) {
        paint(new Match((OrbitLevel) level), canvas);
    }

    @Override
    public void picture(Level level, Solution solution, Canvas canvas) {
        OrbitReplay replay = ((OrbitLevel) level).replay(solution);
        Budget budget = Budget.standard();
        boolean affordable = true;
        while (affordable && replay.verdict().isEmpty()) {
            affordable = budget.spend(replay.step());
        }
        paint(replay.match(), canvas);
    }

    @Override
    public Play play(Level level, Session session) {
        return new OrbitPlay((OrbitLevel) level, session);
    }

    @Override
    public Play watch(Level level, Solution solution, Session session) {
        return new OrbitWatch((OrbitLevel) level, (OrbitSolution) solution, session);
    }

    @Override
    public Optional<Workbench> workbench(Preferences preferences) {
        return Optional.of(new OrbitWorkbench(preferences));
    }

    @Override
    public String tagline() {
        return tr("Grow swarms of satellites, and take every planet.");
    }

    @Override
    public String meaning(Metric metric) {
        return switch (metric.id()) {
            case "ticks" -> tr("How long the win took on the game's clock.");
            case "orders" -> tr("How often satellites were sent.");
            default -> "";
        };
    }

    @Override
    public List<String> sprites() {
        return PlanetPainter.SPRITES;
    }

    @Override
    public List<Bind> binds() {
        return Binds.EVERY;
    }

    @Override
    public List<Bind> onScreen() {
        return List.of(Binds.FIT, Binds.ADD);
    }

    @Override
    public List<Float> speeds() {
        return List.of(0f, 0.5f, 1f, 2f, 4f);
    }

    @Override
    public int players(Level level) {
        long seats = ((OrbitLevel) level)
                .teams().stream()
                        .filter(team -> team.control() == Control.PLAYER)
                        .count();
        return seats > 1 ? 2 : 1;
    }

    private static void paint(Match match, Canvas canvas) {
        Camera camera = new Camera(match.level());
        camera.frame(canvas.width(), canvas.height() / 40, canvas.height() * 39 / 40);
        Hues hues = new Hues(match.level(), Preferences.DEFAULT);
        new Sky(match.level().seed()).paint(canvas, camera, 0, false);
        new SwarmPainter(match, camera, hues).paint(canvas, 1);
        new PlanetPainter(match, camera, hues).paint(canvas, 0);
    }
}
