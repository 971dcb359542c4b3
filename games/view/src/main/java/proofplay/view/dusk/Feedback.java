package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import proofplay.rules.dusk.Body;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Palette;
import proofplay.view.Session;
import proofplay.view.sound.Sound;

/** Turns what happened in a tick into sound, particles, rumble and announcements. */
final class Feedback {
    /** Pixels to a note of the tune, which therefore quickens with the tier. */
    private static final int BEAT = 56;

    /** Ticks within which a spark continues a streak. */
    private static final int STREAK = 100;

    private static final int DUST = 0xb0fff6e8;

    private final DuskLevel level;
    private final Timeline timeline;
    private final Session session;
    private final Effects effects;
    private final Hud hud;
    private final boolean rumbles;
    private int streak;
    private int lastSpark;

    Feedback(DuskLevel level, Session session, Effects effects, Hud hud, boolean rumbles) {
        this.level = level;
        this.session = session;
        this.effects = effects;
        this.hud = hud;
        this.rumbles = rumbles;
        timeline = level.course().timeline();
    }

    void afterTick(Runner runner) {
        Body body = runner.run.body();
        int tick = runner.run.tick();
        float x = runner.x(1);
        float y = runner.y(1);
        if (body.jumped()) {
            play(Sounds.JUMP);
            effects.dust(x, y + 13, 5, DUST);
        } else if (runner.impact() > 0) {
            session.speaker().play(Sounds.LAND, runner.impact(), 0);
            effects.dust(x, y, 8, DUST);
            rumble(0.25f * runner.impact(), 0.5f * runner.impact(), 0.07f);
        } else if (body.grounded() && tick % 9 == 0) {
            effects.dust(x - 8, y, 1, DUST);
        }
        if (body.gained() > 0) {
            collect(tick, x, y - 16, body.gained());
        }
        switch (runner.run.fate()) {
            case RUNNING -> pass(tick);
            case FINISHED -> {
                play(Sounds.FINISH);
                effects.burst(x, y - 16, 70, 190, Palette.AMBER, Palette.ROSE, Palette.CYAN, 0xffffffff);
            }
            case FELL, HIT -> {
                play(runner.run.fate() == Body.Fate.HIT ? Sounds.HIT : Sounds.FALL);
                effects.burst(x, Math.min(y - 16, Course.HEIGHT - 14), 34, 110, 0xffff7d3b, 0xfffff4e2, 0xffffc46b);
                effects.shake();
                rumble(1, 0.6f, 0.3f);
            }
        }
    }

    void afterGhostTick(Runner ghost) {
        if (ghost.run.isOver() && ghost.run.fate() != Body.Fate.FINISHED) {
            effects.burst(ghost.x(1), Math.min(ghost.y(1), Course.HEIGHT) - 16, 16, 70, Emblems.SPARK);
            hud.announce(tr("The ghost's run ends here"));
        }
    }

    private void collect(int tick, float x, float y, int points) {
        boolean star = points >= Pickup.Prize.STAR.points();
        streak = lastSpark > 0 && tick - lastSpark <= STREAK ? streak + 1 : 0;
        lastSpark = tick;
        play(star ? Sounds.STAR : Sounds.spark(streak));
        effects.burst(x + 18, y, star ? 18 : 6, star ? 70 : 30, star ? Emblems.SUN : Emblems.SPARK, 0xffffffff);
        effects.number(x + 18, y - 30, "+" + points);
        hud.bump();
    }

    private void pass(int tick) {
        Phase phase = timeline.phase(tick);
        int left = timeline.phaseEnd(tick) - tick;
        if (phase.isTransition() && left == Timeline.TRANSITION_TICKS) {
            play(phase == Phase.TO_NIGHT ? Sounds.NIGHTFALL : Sounds.DAYBREAK);
        } else if (!phase.isTransition() && left <= Timeline.WARNING_TICKS && left % 20 == 0) {
            play(Sounds.WARNING);
        }
        int before = timeline.x(tick - 1) / Dusk.UNIT;
        int x = timeline.x(tick) / Dusk.UNIT;
        if (x / BEAT != before / BEAT) {
            play(Sounds.beat(x / BEAT, phase == Phase.NIGHT || phase == Phase.TO_NIGHT));
        }
        if (before < level.goalX() && x >= level.goalX()) {
            play(Sounds.MILESTONE);
            hud.announce(tr("This run counts. Keep going!"));
        } else if (timeline.tier(tick) != timeline.tier(tick - 1)) {
            play(Sounds.MILESTONE);
            hud.announce(Hud.name(timeline.tier(tick)));
        }
    }

    private void play(Sound sound) {
        session.speaker().play(sound);
    }

    private void rumble(float strong, float weak, float seconds) {
        if (rumbles) {
            session.controls().rumble(strong, weak, seconds);
        }
    }
}
