package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.List;

/**
 * Lays a course under an imagined runner, so that the runner's presses are a way through it. Places are given as the
 * tick at which the runner is there.
 */
final class RoadBuilder {
    static final int SPIKE = 20;

    /** Ticks from a jump to the landing at the same height. */
    static final int LEAP = flight(Body.JUMP, 0);

    /** Ticks that a platform must hold before and after the imagined runner needs it, for those who run otherwise. */
    private static final int GRACE = 14;

    final Timeline timeline;
    final List<Integer> presses = new ArrayList<>();

    /** The runner's tick, and the y in pixels of the platform under it. */
    int tick;

    int y;

    private final int length;
    private final List<Piece> platforms = new ArrayList<>();
    private final List<Piece> hazards = new ArrayList<>();
    private final List<Pickup> pickups = new ArrayList<>();

    /** Where the platform under the runner begins. */
    private int opened;

    RoadBuilder(int length, int y) {
        this.length = length;
        this.y = y;
        timeline = new Timeline(Tier.ALL, Phase.DAY, length);
    }

    /** Ticks until a runner that leaves at this speed comes down so many pixels lower. */
    static int flight(int speed, int drop) {
        int ticks = 0;
        for (int fall = speed, y = 0; fall <= 0 || y < drop * Dusk.UNIT; ticks++) {
            fall = Math.min(Body.FASTEST_FALL, fall + Body.GRAVITY);
            y += fall;
        }
        return ticks;
    }

    int x(int at) {
        return timeline.x(at) / Dusk.UNIT;
    }

    /** Shadow or light if it is solid all the way between two ticks, with time to spare, and otherwise plain. */
    Kind lasting(int from, int to) {
        boolean shadow = true;
        boolean light = true;
        for (int at = from - GRACE; at <= Math.min(to + GRACE, timeline.lastTick()); at = timeline.phaseEnd(at)) {
            shadow &= Kind.SHADOW.isSolidIn(timeline.phase(at));
            light &= Kind.LIGHT.isSolidIn(timeline.phase(at));
        }
        if (shadow) {
            return Kind.SHADOW;
        }
        return light ? Kind.LIGHT : Kind.PLAIN;
    }

    /** The kind that could lie under the runner from where its platform began to here. */
    Kind lasting() {
        return lasting(opened, tick);
    }

    /** The kind that is absent all the way between two ticks, with time to spare; plain if neither is. */
    Kind absent(int from, int to) {
        Phase phase = timeline.phase(from - GRACE / 2);
        if (phase.isTransition() || timeline.phaseEnd(from - GRACE / 2) <= to + GRACE / 2) {
            return Kind.PLAIN;
        }
        return phase == Phase.DAY ? Kind.LIGHT : Kind.SHADOW;
    }

    /** Ends the platform under the runner at a tick. */
    void close(int at, Kind kind) {
        platform(opened, at, y, kind);
    }

    /** Begins the next platform at a tick. */
    void open(int at) {
        opened = at;
    }

    /** Jumps, and comes down so many pixels lower. */
    void jump(int drop) {
        presses.add(tick);
        tick += flight(Body.JUMP, drop);
        y += drop;
    }

    /** One that carries on from the last is joined to it. */
    void platform(int from, int to, int top, Kind kind) {
        int left = x(from);
        Piece last = platforms.isEmpty() ? null : platforms.get(platforms.size() - 1);
        if (last != null && last.right() == left && last.y() == top && last.kind() == kind) {
            left = platforms.remove(platforms.size() - 1).x();
        }
        platforms.add(new Piece(left, top, x(to) - left, 0, kind));
    }

    void hazard(int left, int top, int width, int height, Kind kind) {
        hazards.add(new Piece(left, top, width, height, kind));
    }

    /** A pick-up at the chest of a runner whose feet are at {@code feet}. */
    void pickup(int at, int feet, Pickup.Prize prize) {
        pickups.add(new Pickup(x(at), feet - Body.HEIGHT / Dusk.UNIT / 2, prize));
    }

    /** A pick-up on the arc of a jump that begins at {@code from}, so many ticks into it. */
    void pickupOnArc(int from, int ticks, Pickup.Prize prize) {
        pickup(from + ticks, y + (Body.JUMP * ticks + Body.GRAVITY * ticks * (ticks + 1) / 2) / Dusk.UNIT, prize);
    }

    /** Runs the last platform out past the finish. */
    Course finish() {
        close(timeline.lastTick() + 2 * LEAP, Kind.PLAIN);
        return new Course(timeline, length, platforms, hazards, pickups);
    }
}
