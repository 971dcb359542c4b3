package proofplay.rules.dusk;

import static proofplay.rules.dusk.RoadBuilder.LEAP;
import static proofplay.rules.dusk.RoadBuilder.SPIKE;

import proofplay.rules.Dice;
import proofplay.rules.dusk.Pickup.Prize;

/**
 * Builds the endless course of a seed from figures that grow tighter with the tier. Each figure begins and ends with
 * the imagined runner on a platform. Stored runs depend on every number here: a change is a new format.
 */
final class EndlessRoad {
    /** Pixels to the end of the road, which takes about 47 minutes. */
    static final int LENGTH = 1_000_000;

    private static final int HIGHEST = 210;
    private static final int LOWEST = 430;

    /** More ticks than the longest figure takes. */
    private static final int LAST_STRETCH = 400;

    /** The figure built on a change of phase, beside the numbered ones. */
    private static final int CHANGE = -1;

    private final RoadBuilder road = new RoadBuilder(LENGTH, 370);
    private final Course course;
    private final Dice dice;
    private int rank;

    EndlessRoad(int seed) {
        dice = new Dice(seed);
        road.tick = 50;
        stroll();
        hop();
        int last = CHANGE;
        while (road.tick < road.timeline.lastTick() - LAST_STRETCH) {
            rank = road.timeline.tier(road.tick).rank();
            road.tick += dice.between(34 - 2 * rank, 54 - 3 * rank);
            if (last != CHANGE && meetTheChange()) {
                last = CHANGE;
            } else {
                int figures = Math.min(10, 4 + 2 * rank);
                int figure = dice.below(figures);
                last = figure == last ? (figure + 1) % figures : figure;
                lay(last);
            }
        }
        course = road.finish();
    }

    Course course() {
        return course;
    }

    /** The presses that the course was laid under. */
    DuskSolution way() {
        return new DuskSolution(road.presses);
    }

    private void lay(int figure) {
        switch (figure) {
            case 1 -> spikes();
            case 2 -> highRoad();
            case 4, 9 -> drop();
            case 5 -> falseBridge();
            case 6 -> steppingStones();
            case 7 -> tunnel();
            case 8 -> spikeRows();
            default -> hop();
        }
    }

    /** Ticks by which a jump may be early. Coyote time and the runner's width allow about ten more for a late one. */
    private int leeway() {
        return 12 - 5 * rank / 4;
    }

    private void stroll() {
        for (int i = 0; i < 3; i++) {
            road.pickup(road.tick + 10 * i, road.y, Prize.SPARK);
        }
        road.tick += 50;
    }

    private void hop() {
        leap(step(-90, 90));
    }

    /** A gap, to a platform so many pixels lower. */
    private void leap(int drop) {
        road.close(road.tick + 2, ground());
        decorateArc();
        road.jump(drop);
        road.open(road.tick - leeway());
    }

    private void steppingStones() {
        int drop = road.y > (HIGHEST + LOWEST) / 2 ? -50 : 40;
        for (int stones = dice.between(2, 3); stones > 0; stones--) {
            leap(step(drop, drop));
            road.tick += 22 - rank;
        }
        hop();
    }

    private void spikes() {
        int room = road.x(road.tick + LEAP - 8 - 2 * leeway()) - road.x(road.tick) - 2 * SPIKE;
        int width = SPIKE * Math.max(1, Math.min(room / SPIKE, dice.between(1 + rank / 3, 2 + rank / 2)));
        Kind kind = rank > 1 && dice.below(2) == 0 ? road.lasting(road.tick, road.tick + LEAP) : Kind.PLAIN;
        road.hazard(road.x(road.tick + LEAP / 2) - width / 2, road.y - SPIKE, width, SPIKE, kind);
        decorateArc();
        road.jump(0);
    }

    /** Two rows of spikes, and between them one that is absent when the runner comes, where the landing must be. */
    private void spikeRows() {
        spikes();
        Kind kind = road.absent(road.tick - 12, road.tick + 24);
        if (kind != Kind.PLAIN) {
            road.hazard(road.x(road.tick + 6) - SPIKE, road.y - SPIKE, 2 * SPIKE, SPIKE, kind);
        }
        road.tick += 24 - rank;
        spikes();
    }

    /** A ledge with a star, for those who jump, above a plain run. */
    private void highRoad() {
        int top = road.y - 100;
        int landing = road.tick + RoadBuilder.flight(Body.JUMP, -100);
        road.platform(landing - leeway(), landing + 26, top, road.lasting(landing, landing + 26));
        road.pickup(landing + 16, top, Prize.STAR);
        road.pickup(landing + 4, road.y, Prize.SPARK);
        road.tick = landing + 44;
    }

    /** A step down under thorns, so the runner must walk off the edge. */
    private void drop() {
        if (road.y > LOWEST - 70) {
            leap(step(-110, -70));
            return;
        }
        int edge = road.tick + 12;
        road.tick = edge;
        road.close(edge, ground());
        road.hazard(road.x(edge - 4), road.y - 130, road.x(edge + 24) - road.x(edge - 4), 40, Kind.PLAIN);
        int drop = step(70, 120);
        road.y += drop;
        road.tick += RoadBuilder.flight(0, drop) + 4;
        road.open(road.tick - 8);
        road.pickup(road.tick + 2, road.y, Prize.SPARK);
        road.tick += 8;
    }

    /** A gap under a bridge that is absent when the runner comes. */
    private void falseBridge() {
        Kind kind = road.absent(road.tick, road.tick + LEAP);
        if (kind != Kind.PLAIN) {
            road.platform(road.tick + 2, road.tick + LEAP - leeway(), road.y, kind);
        }
        leap(0);
    }

    /** Thorns over a bridge that holds, which the runner must trust. */
    private void tunnel() {
        road.close(road.tick, ground());
        road.open(road.tick);
        int from = road.tick + 10;
        road.hazard(road.x(from), road.y - 110, road.x(from + 36) - road.x(from), 40, Kind.PLAIN);
        road.tick = from + 8;
        stroll();
        road.close(road.tick, road.lasting());
        road.open(road.tick);
    }

    /** If the ground of this phase is about to go, builds on that, and says whether it did. */
    private boolean meetTheChange() {
        Timeline timeline = road.timeline;
        Phase phase = timeline.phase(road.tick);
        int gone = timeline.phaseEnd(road.tick) + Timeline.TRANSITION_TICKS;
        if (rank == 0 || phase.isTransition() || gone - road.tick > 120 - 7 * rank) {
            return false;
        }
        Kind going = phase == Phase.DAY ? Kind.SHADOW : Kind.LIGHT;
        Kind coming = phase == Phase.DAY ? Kind.LIGHT : Kind.SHADOW;
        road.close(road.tick, ground());
        road.open(road.tick);
        road.close(gone + 50, going);
        if (road.y <= LOWEST - 90 && dice.below(2) == 0) {
            // The floor opens, and drops the runner below spikes that went with it.
            road.hazard(road.x(gone + 26), road.y - SPIKE, 3 * SPIKE, SPIKE, going);
            road.y += 90;
            road.tick = gone + RoadBuilder.flight(0, 90);
            road.open(gone - 6);
            road.pickup(road.tick + 6, road.y, Prize.STAR);
        } else {
            road.tick = gone - 6;
            decorateArc();
            road.jump(step(-90, -50));
            road.open(road.tick - leeway() - 8);
        }
        road.tick += 20;
        road.close(road.tick, coming);
        road.open(road.tick);
        return true;
    }

    private void decorateArc() {
        switch (dice.below(6)) {
            case 0, 1, 2 -> {
                for (int ticks = 11; ticks <= 33; ticks += 11) {
                    road.pickupOnArc(road.tick, ticks, Prize.SPARK);
                }
            }
            case 3 -> road.pickupOnArc(road.tick, LEAP / 2, rank > 0 ? Prize.STAR : Prize.SPARK);
            default -> {}
        }
    }

    /** The kind of the platform that the runner is leaving. */
    private Kind ground() {
        return road.tick > 150 && dice.below(10) < 5 + rank / 2 ? road.lasting() : Kind.PLAIN;
    }

    /** A change of height from a range, in tens of pixels, cut short where the road would leave its band. */
    private int step(int least, int most) {
        return Math.max(HIGHEST, Math.min(LOWEST, road.y + 10 * dice.between(least / 10, most / 10))) - road.y;
    }
}
