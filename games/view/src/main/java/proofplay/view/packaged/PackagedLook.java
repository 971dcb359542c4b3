package proofplay.view.packaged;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import proofplay.rules.Level;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Script;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Bind;

/** The look of an outside game. Its words need only the game's description; pictures and play need its rules. */
public record PackagedLook(OutsideGame game) implements Look {
    @Override
    public void picture(Level level, Canvas canvas) {
        new Scene(game.manifest()).still(canvas, (PackagedLevel) level, null);
    }

    @Override
    public void picture(Level level, Solution solution, Canvas canvas) {
        new Scene(game.manifest()).still(canvas, (PackagedLevel) level, (Script) solution);
    }

    @Override
    public Play play(Level level, Session session) {
        Attempt attempt = new Attempt((PackagedLevel) level, session);
        return game.manifest().isTurnBased() ? new TurnPlay(attempt, session) : new TimedPlay(attempt, session);
    }

    @Override
    public Play watch(Level level, Solution solution, Session session) {
        return new PackagedWatch(new Attempt((PackagedLevel) level, session), (Script) solution);
    }

    @Override
    public Optional<Workbench> workbench(Preferences preferences) {
        return game instanceof PackagedGame packaged ? Optional.of(new GridWorkbench(packaged)) : Optional.empty();
    }

    @Override
    public String tagline() {
        return game.manifest().tagline();
    }

    @Override
    public String meaning(Metric metric) {
        return game.manifest().measures().stream()
                .filter(measure -> measure.metric().equals(metric))
                .map(Manifest.Measure::meaning)
                .findFirst()
                .orElse("");
    }

    @Override
    public List<String> sprites() {
        return game.manifest().sprites();
    }

    @Override
    public List<Bind> binds() {
        return new PackagedBinds(game.manifest()).all();
    }

    @Override
    public List<Bind> onScreen() {
        return new PackagedBinds(game.manifest()).onScreen();
    }

    @Override
    public Set<Play.Command> commands() {
        return game.manifest().isTurnBased() ? Set.of(Play.Command.values()) : Set.of(Play.Command.RESTART);
    }
}
