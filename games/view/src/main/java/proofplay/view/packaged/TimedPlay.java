package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    private final PackagedBinds inputs;
    private final List<Bind> binds;
    private final Ticker ticker;
    private final List<Timeline.Change> changes = new ArrayList<>();
    private boolean started;
    private int tick;

    /** What was pressed since the last tick, so that a short press is not lost between two. */
    private int tapped;

    /** What a finger or the mouse holds. */
    private int touched;

    private @Nullable PointerEvent pressed;

    TimedPlay(Attempt attempt, Session session) {
        this.attempt = attempt;
        this.session = session;
        inputs = new PackagedBinds(attempt.manifest());
        binds = inputs.inputs();
        ticker = new Ticker(attempt.manifest().ticks());
    }

    @Override
    public void update(float seconds, float speed) {
        attempt.update(seconds);
        for (int due = started ? ticker.advance(seconds * speed) : 0; due > 0 && !attempt.isOver(); due--) {
            int held = tapped | touched;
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
                started ? "" : Figures.join(tr("Press to start."), Prompts.of(inputs, session.controls())),
                attempt.caption());
    }

    /** In a game of one input, a press anywhere is that input. A swipe holds its input until the finger turns or lifts. */
    @Override
    public void pointer(int player, PointerEvent event) {
        PointerEvent from = pressed;
        switch (event.phase()) {
            case DOWN -> {
                started = true;
                pressed = event;
                touch(binds.size() == 1 ? 0 : -1);
            }
            case MOVE -> {
                if (from != null
                        && Math.hypot(event.x() - from.x(), event.y() - from.y()) > PackagedBinds.SWIPE_PIXELS) {
                    pressed = event;
                    touch(inputs.swiped(event.x() - from.x(), event.y() - from.y()));
                }
            }
            case UP, CANCEL -> {
                pressed = null;
                touched = 0;
            }
            case WHEEL -> {}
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
        touched = 0;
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

    /** With -1, the finger goes on holding what it held. */
    private void touch(int input) {
        if (input >= 0) {
            touched = 1 << input;
            tapped |= touched;
        }
    }
}
