package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.rules.dusk.Body;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Run;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.edit.Spot;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.PointerEvent;

/** Playing or watching a course. The first attempt waits for a press; a retry runs at once. */
final class DuskPlay implements Play {
    private static final float LOSS_SECONDS = 0.4f;
    private static final float WIN_SECONDS = 0.9f;

    private final DuskLevel level;
    private final Session session;
    private final @Nullable Solution watched;
    private final @Nullable Spot from;
    private final Lessons lessons;
    private Attempt attempt;
    private boolean waiting;
    private float secondsOver;
    private int furthest;

    /** With {@code from}, each attempt begins there, and a win is no solution. */
    DuskPlay(DuskLevel level, Session session, @Nullable Solution watched, @Nullable Spot from) {
        this.from = from;
        this.level = level;
        this.session = session;
        this.watched = watched;
        lessons = new Lessons(level.course());
        attempt = new Attempt(level, session, watched, from);
        waiting = watched == null;
    }

    @Override
    public void update(float seconds, float speed) {
        boolean over = attempt.isOver();
        secondsOver += over ? seconds : 0;
        if (!waiting) {
            attempt.advance(seconds * speed);
        }
        attempt.animate(over ? seconds : seconds * speed);
    }

    @Override
    public void draw(Canvas canvas) {
        attempt.paint(canvas, furthest);
        float y = canvas.height() - 34;
        if (waiting) {
            Emblems.caption(canvas, prompt(), canvas.width() / 2, y, 18, 1);
        } else if (watched == null && !attempt.isOver()) {
            lessons.paint(canvas, attempt.run().tick(), y);
        }
    }

    /** That of the latest attempt. */
    Trail trail() {
        return attempt.trail();
    }

    private String prompt() {
        Controls controls = session.controls();
        if (controls.touches()) {
            return tr("Tap to run, and again to jump");
        }
        return controls.kind() == Device.Kind.POINTER
                ? tr("Click or press {0} to run, and again to jump", controls.label(DuskLook.JUMP))
                : tr("Press {0} to run, and again to jump", controls.label(DuskLook.JUMP));
    }

    @Override
    public void pointer(int player, PointerEvent event) {
        if (event.phase() == PointerEvent.Phase.DOWN) {
            press(player, DuskLook.JUMP);
        }
    }

    @Override
    public void press(int player, Bind bind) {
        if (waiting) {
            waiting = false;
        } else {
            attempt.press();
        }
    }

    @Override
    public boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public void perform(Command command) {
        if (!can(command)) {
            return;
        }
        Run run = attempt.run();
        if (watched == null && run.isOver() && run.fate() != Body.Fate.FINISHED) {
            furthest = Math.max(furthest, level.course().timeline().x(run.tick()) / Dusk.UNIT);
        }
        attempt = new Attempt(level, session, watched, from);
        waiting = false;
        secondsOver = 0;
    }

    @Override
    public Optional<Outcome> outcome() {
        Run run = attempt.run();
        boolean won = run.isOver() && level.isWin(run.tick(), run.fate());
        if (secondsOver < (won ? WIN_SECONDS : LOSS_SECONDS)) {
            return Optional.empty();
        }
        if (won) {
            return Optional.of(new Win(run.solution(), run.metrics()));
        }
        String message = switch (run.fate()) {
            case FELL -> tr("Lost in the mist");
            case HIT -> tr("Caught on the thorns");
            case RUNNING, FINISHED -> tr("This replay breaks the rules");
        };
        return Optional.of(new Loss(message, level.isEndless() ? run.metrics() : Map.of()));
    }

    @Override
    public String describe() {
        Run run = attempt.run();
        return "tick " + run.tick() + ", "
                + level.course().timeline().phase(run.tick()).word() + ", y "
                + run.body().y() + ", hash " + Long.toHexString(run.stateHash());
    }
}
