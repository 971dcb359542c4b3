package proofplay.view.dusk;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import proofplay.rules.Level;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.rules.dusk.DuskLevel;
import proofplay.view.Canvas;
import proofplay.view.Drawing;
import proofplay.view.Look;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** Dusk on screen. */
public final class DuskLook implements Look {
    static final Bind JUMP =
            Bind.of("dusk.jump", mark("Jump")).keys(Key.SPACE, Key.UP, Key.W).buttons(Pad.A, Pad.RIGHT_TRIGGER);

    @Override
    public void picture(Level level, Canvas canvas) {
        Stills.thumbnail((DuskLevel) level, canvas);
    }

    @Override
    public void picture(Level level, Solution solution, Canvas canvas) {
        DuskLevel course = (DuskLevel) level;
        Stills.end(course, course.replay(solution), canvas);
    }

    @Override
    public Optional<Drawing> comparison(Level before, Level after) {
        return Optional.of(CourseComparison.of((DuskLevel) before, (DuskLevel) after));
    }

    @Override
    public Play play(Level level, Session session) {
        return new DuskPlay((DuskLevel) level, session, null, null);
    }

    @Override
    public Play watch(Level level, Solution solution, Session session) {
        return new DuskPlay((DuskLevel) level, session, solution, null);
    }

    @Override
    public Optional<Workbench> workbench(Preferences preferences) {
        return Optional.of(new DuskWorkbench(preferences));
    }

    @Override
    public String tagline() {
        return tr("Run through day and night, which decide what is solid.");
    }

    @Override
    public String meaning(Metric metric) {
        return switch (metric.id()) {
            case "score" -> tr("Points for distance and for pick-ups.");
            case "jumps" -> tr("How often the runner jumped.");
            default -> "";
        };
    }

    @Override
    public List<String> sprites() {
        return Tiles.names();
    }

    @Override
    public List<Bind> binds() {
        return List.of(JUMP);
    }

    @Override
    public List<Bind> onScreen() {
        return binds();
    }

    @Override
    public boolean races() {
        return true;
    }
}
