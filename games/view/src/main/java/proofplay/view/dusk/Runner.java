package proofplay.view.dusk;

import proofplay.rules.dusk.Body;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.Run;
import proofplay.rules.dusk.Timeline;

/** A run with its fox, which remembers the tick before so that it can be drawn between the two. */
final class Runner {
    final Run run;
    final Fox fox;
    private final Timeline timeline;
    private final int firstTick;
    private int yBefore;
    private int fallBefore;
    private boolean groundedBefore = true;

    Runner(Run run, Timeline timeline, boolean ghost) {
        this.run = run;
        this.timeline = timeline;
        fox = new Fox(ghost);
        firstTick = run.tick();
        yBefore = run.body().y();
    }

    /** Has {@code step} play the run's next tick, and moves the fox to match unless motion is reduced. */
    void advance(Runnable step, boolean calm) {
        Body body = run.body();
        yBefore = body.y();
        fallBefore = body.fall();
        groundedBefore = body.grounded();
        step.run();
        if (calm) {
            return;
        }
        if (run.fate() == Body.Fate.FINISHED) {
            fox.finish();
        } else if (body.jumped()) {
            fox.jump();
        } else if (impact() > 0) {
            fox.land(impact());
        }
    }

    /** How hard the last tick landed, up to 1; 0 if it did not. */
    float impact() {
        return run.body().grounded() && !groundedBefore ? Math.max(0.2f, fallBefore / 180f) : 0;
    }

    /** The x in pixels, {@code part} of the way through the last tick. */
    float x(float part) {
        return between(timeline.x(Math.max(firstTick, run.tick() - 1)), timeline.x(run.tick()), part);
    }

    float y(float part) {
        return between(yBefore, run.body().y(), part);
    }

    void update(float seconds) {
        fox.update(seconds, run.body().fall() / (float) Dusk.UNIT);
    }

    void paint(Camera camera, Moment now, float part) {
        if (run.fate() == Body.Fate.RUNNING || run.fate() == Body.Fate.FINISHED) {
            boolean running = run.tick() > firstTick && run.body().grounded() && !run.isOver();
            fox.paint(camera, now, x(part), y(part), x(part) / 9, running ? 1 : 0);
        }
    }

    private float between(int before, int after, float part) {
        return (before + (after - before) * (run.isOver() ? 1 : part)) / Dusk.UNIT;
    }
}
