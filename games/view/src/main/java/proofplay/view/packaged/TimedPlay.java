package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proofplay.rules.packaged.Timeline;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.Ticker;
import proofplay.view.input.Bind;
import proofplay.view.input.PointerEvent;
import proofplay.view.menu.Figures;

/** A real-time game in play. Its clock starts with the first press. */
final class TimedPlay implements Play {
    private final Attempt attempt;
    private final Session session;
    private final List<Bind> binds;
    private final Ticker ticker;
    private final List<Timeline.Change> changes = new ArrayList<>();
    private boolean started;
    private int tick;

    /** What was pressed since the last tick, so that a short press is not lost between two. */
    private int tapped;

    private boolean touched;

    TimedPlay(Attempt attempt, Session session) {
        this.attempt = attempt;
        this.session = session;
        binds = new PackagedBinds(attempt.manifest()).inputs();
        ticker = new Ticker(attempt.manifest().ticks());
    }

    @Override
    public void update(float seconds, float speed) {
        attempt.update(seconds);
        for (int due = started ? ticker.advance(seconds * speed) : 0; due > 0 && !attempt.isOver(); due--) {
            int held = tapped | (touched ? 1 : 0);
            tapped = 0;
            for (int i = 0; i < binds.size(); i++) {
                held |= session.controls().held(binds.get(i)) ? 1 << i : 0;
            }
            if (held != (changes.isEmpty() ? 0 : changes.get(changes.size() - 1).held())) {
                changes.add(new Timeline.Change(tick, held));
            }
            attempt.step(held, () -> new Timeline(attempt.level.game(), changes));
            if (++tick == attempt.manifest().ticks() * attempt.manifest().seconds()) {
                attempt.lose(tr("The time is up."));
            }
        }
    }

    @Override
    public void draw(Canvas canvas) {
        attempt.draw(
                canvas,
                started
                        ? ""
                        : Figures.join(
                                tr("Press to start."),
                                session.controls().touches() ? "" : Prompts.of(binds, session.controls())),
                attempt.caption());
    }

    /** In a game of one input, a press anywhere is that input. */
    @Override
    public void pointer(int player, PointerEvent event) {
        if (event.phase() == PointerEvent.Phase.DOWN) {
            started = true;
            touched = binds.size() == 1;
            tapped |= touched ? 1 : 0;
        } else if (event.phase() == PointerEvent.Phase.UP || event.phase() == PointerEvent.Phase.CANCEL) {
            touched = false;
        }
    }

    @Override
    public void press(int player, Bind bind) {
        started = true;
        tapped |= 1 << binds.indexOf(bind);
    }

    @Override
    public boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public void perform(Command command) {
        changes.clear();
        started = false;
        touched = false;
        tick = 0;
        tapped = 0;
        attempt.restart(List.of());
    }

    @Override
    public Optional<Outcome> outcome() {
        return attempt.outcome();
    }

    @Override
    public String describe() {
        return "tick " + tick;
    }
}
