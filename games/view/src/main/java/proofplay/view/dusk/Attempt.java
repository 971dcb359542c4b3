package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskReplay;
import proofplay.rules.dusk.Run;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Canvas;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.Ticker;
import proofplay.view.edit.Spot;

/** One run on screen, from its first tick to its end, with the ghost beside it. A retry is a new one. */
final class Attempt {
    private final DuskLevel level;
    private final Session session;
    private final Ticker ticker = new Ticker(Dusk.TICKS_PER_SECOND);
    private final Effects effects;
    private final Hud hud;
    private final Feedback feedback;
    private final Runner runner;
    private final @Nullable DuskReplay script;
    private final @Nullable Ghost ghost;
    private final Trail trail = new Trail();
    private boolean pressed;
    private float clock;

    private record Ghost(DuskReplay replay, Runner runner) {}

    /** With a solution to watch, the runner follows that and not the player. With {@code from}, its feet begin there. */
    Attempt(DuskLevel level, Session session, @Nullable Solution watched, @Nullable Spot from) {
        this.level = level;
        this.session = session;
        Timeline timeline = level.course().timeline();
        effects = new Effects(session.preferences());
        hud = new Hud(level);
        feedback = new Feedback(level, session, effects, hud, watched == null);
        script = watched == null ? null : level.replay(watched);
        runner = new Runner(
                script != null ? script.run() : from == null ? new Run(level) : new Run(level, from.x(), from.y()),
                timeline,
                false);
        DuskReplay rival = session.ghost() == null ? null : level.replay(session.ghost());
        ghost = rival == null || rival.verdict().isPresent()
                ? null
                : new Ghost(rival, new Runner(rival.run(), timeline, true));
    }

    Trail trail() {
        return trail;
    }

    Run run() {
        return runner.run;
    }

    /** Also true for a watched solution that is refused before it starts. */
    boolean isOver() {
        return script == null ? run().isOver() : script.verdict().isPresent();
    }

    /** Counts for the next tick. */
    void press() {
        pressed = true;
    }

    /** Plays the ticks that fall due in so many seconds. */
    void advance(float seconds) {
        boolean calm = session.preferences().reducedMotion();
        for (int due = ticker.advance(seconds); due > 0 && !isOver(); due--) {
            if (ghost != null && !ghost.runner().run.isOver()) {
                ghost.runner().advance(ghost.replay()::step, calm);
                feedback.afterGhostTick(ghost.runner());
            }
            runner.advance(script == null ? () -> run().step(pressed) : script::step, calm);
            pressed = false;
            trail.add(level, run());
            feedback.afterTick(runner);
        }
    }

    /** Moves what is only for show. */
    void animate(float seconds) {
        clock += seconds;
        effects.update(seconds);
        hud.update(seconds);
        runner.update(seconds);
        if (ghost != null) {
            ghost.runner().update(seconds);
        }
    }

    /** {@code furthest} is where an earlier attempt got to, in pixels, or 0. */
    void paint(Canvas canvas, int furthest) {
        float part = isOver() ? 1 : ticker.phase();
        Moment now = new Moment(
                level.course().timeline(),
                run().tick(),
                clock,
                session.preferences().reducedMotion());
        Camera camera = effects.shaken(Camera.following(canvas, runner.x(part), Play.TOP_BAR));
        Landscape.paint(camera, now, level, run()::took);
        if (furthest > 0 && camera.shows(furthest - 60, furthest + 60)) {
            camera.gradient(furthest - 1, 110, 2, 370, 0xc0ffffff, 0x20ffffff);
            // TRANSLATORS: Marks how far the player's longest attempt got.
            Emblems.caption(camera, tr("Furthest"), furthest, 100, 10, 1);
        }
        if (ghost != null) {
            ghost.runner().paint(camera, now, part);
        }
        runner.paint(camera, now, part);
        Backdrop.mist(camera, now);
        effects.paint(camera);
        hud.paint(canvas, now, run(), ghost == null ? null : ghost.runner().run);
    }
}
