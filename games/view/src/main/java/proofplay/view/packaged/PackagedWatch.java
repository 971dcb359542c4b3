package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import proofplay.rules.packaged.Script;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Ticker;
import proofplay.view.input.Bind;
import proofplay.view.input.PointerEvent;

/** A solution of a packaged game being shown. */
final class PackagedWatch implements Play {
    private static final int MOVES_PER_SECOND = 6;

    private final Attempt attempt;
    private final Script script;
    private final Ticker ticker;
    private int step;

    PackagedWatch(Attempt attempt, Script script) {
        this.attempt = attempt;
        this.script = script;
        ticker = new Ticker(
                attempt.manifest().isTurnBased()
                        ? MOVES_PER_SECOND
                        : attempt.manifest().ticks());
    }

    @Override
    public void update(float seconds, float speed) {
        attempt.update(attempt.isOver() ? seconds : seconds * speed);
        for (int due = ticker.advance(seconds * speed); due > 0 && !attempt.isOver(); due--) {
            if (step == script.length() || !attempt.step(script.at(step++), () -> script)) {
                attempt.lose(tr("End of the replay"));
            }
        }
    }

    @Override
    public void draw(Canvas canvas) {
        attempt.draw(canvas, "", attempt.figures());
    }

    @Override
    public void pointer(int player, PointerEvent event) {}

    @Override
    public void press(int player, Bind bind) {}

    @Override
    public boolean can(Command command) {
        return command == Command.RESTART;
    }

    @Override
    public void perform(Command command) {
        step = 0;
        attempt.restart(List.of());
    }

    @Override
    public Optional<Outcome> outcome() {
        return attempt.outcome();
    }
}
