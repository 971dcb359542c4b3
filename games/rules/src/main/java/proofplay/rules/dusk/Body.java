package proofplay.rules.dusk;

import java.util.List;

/** The runner: all of a run's state that input can change. Lengths are tenths of a pixel, and y is that of the feet. */
public final class Body {
    public static final int HALF_WIDTH = 100;
    public static final int HEIGHT = 320;
    static final int GRAVITY = 6;
    static final int JUMP = -140;
    static final int FASTEST_FALL = 180;
    static final int COYOTE_TICKS = 6;
    static final int BUFFER_TICKS = 6;

    /** Falling feet that are no further than this below a platform's top still catch it. */
    static final int LEDGE = 80;

    /** How far from the body's centre a pick-up is taken. */
    static final int REACH_X = 220;

    static final int REACH_Y = 300;

    /** Feet below this have fallen out of the world. */
    static final int ABYSS = (Course.HEIGHT + 40) * Dusk.UNIT;

    private static final int AIRBORNE = COYOTE_TICKS + 1;

    /** What a step ends in. */
    public enum Fate {
        RUNNING,
        FINISHED,
        FELL,
        HIT
    }

    private int y;
    private int fall;

    /** Ticks since the feet were on a platform, up to {@link #AIRBORNE}, which a jump sets at once. */
    private int air;

    /** For how many more ticks the last press asks for a jump. */
    private int wish;

    /** The pick-ups within reach that are taken already. */
    private int taken;

    private boolean jumped;
    private int gained;

    public Body(Course course) {
        this(course.startY());
    }

    /** Stands at a y in pixels. */
    Body(int feet) {
        y = feet * Dusk.UNIT;
    }

    public int y() {
        return y;
    }

    /** The downward speed. */
    public int fall() {
        return fall;
    }

    public boolean grounded() {
        return air == 0;
    }

    public boolean canJump() {
        return air < AIRBORNE;
    }

    /** Whether the last step began a jump. */
    public boolean jumped() {
        return jumped;
    }

    /** The points of the pick-ups that the last step took. */
    public int gained() {
        return gained;
    }

    /** Plays the tick that the track has just advanced to. */
    public Fate step(Track track, boolean press) {
        if (press) {
            wish = BUFFER_TICKS + 1;
        }
        jumped = wish > 0 && canJump();
        if (jumped) {
            fall = JUMP;
            air = AIRBORNE;
            wish = 0;
        }
        wish = Math.max(0, wish - 1);
        air = Math.min(AIRBORNE, air + 1);
        fall = Math.min(FASTEST_FALL, fall + GRAVITY);
        int before = y;
        y += fall;
        if (fall > 0) {
            land(track, before);
        }
        collect(track);
        if (isHit(track)) {
            return Fate.HIT;
        }
        if (y > ABYSS) {
            return Fate.FELL;
        }
        return track.atFinish() ? Fate.FINISHED : Fate.RUNNING;
    }

    /** All that decides the runner's future, as one number. */
    public long state() {
        return (long) y << 32 | (long) (fall - JUMP) << 16 | (long) taken << 8 | (long) air << 4 | wish;
    }

    /** Goes back to a {@link #state()}. */
    public void restore(long state) {
        y = (int) (state >> 32);
        fall = (int) (state >> 16 & 0xffff) + JUMP;
        taken = (int) (state >> 8 & 0xff);
        air = (int) (state >> 4 & 0xf);
        wish = (int) (state & 0xf);
    }

    boolean has(int nearPickup) {
        return (taken & Track.bit(nearPickup)) != 0;
    }

    private void land(Track track, int before) {
        List<Piece> platforms = track.platforms.pieces;
        for (int i = 0; i < platforms.size(); i++) {
            int top = platforms.get(i).y() * Dusk.UNIT;
            if (before <= top + LEDGE && y >= top && platforms.get(i).kind().isSolidIn(track.phase)) {
                y = top;
                fall = 0;
                air = 0;
            }
        }
    }

    private void collect(Track track) {
        taken &= ~track.passed;
        gained = 0;
        for (int i = track.firstPickup; i < track.endPickup; i++) {
            Pickup pickup = track.pickups.get(i);
            if (!has(i) && Math.abs(pickup.y() * Dusk.UNIT - (y - HEIGHT / 2)) <= REACH_Y) {
                taken |= Track.bit(i);
                gained += pickup.prize().points();
            }
        }
    }

    private boolean isHit(Track track) {
        List<Piece> hazards = track.hazards.pieces;
        for (int i = 0; i < hazards.size(); i++) {
            Piece hazard = hazards.get(i);
            if (y > hazard.y() * Dusk.UNIT
                    && y - HEIGHT < (hazard.y() + hazard.height()) * Dusk.UNIT
                    && hazard.kind().isSolidIn(track.phase)) {
                return true;
            }
        }
        return false;
    }
}
