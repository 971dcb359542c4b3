package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.view.edit.Spot;

/** How the editor repeats each planet about the origin. */
enum Symmetry {
    NONE(1),
    LEFT_RIGHT(2),
    UP_DOWN(2),
    BOTH_MIRRORS(4),
    HALVES(2),
    THIRDS(3),
    QUARTERS(4),
    FIFTHS(5),
    SIXTHS(6);

    /** How many places each one becomes, itself included. */
    final int order;

    Symmetry(int order) {
        this.order = order;
    }

    boolean turns() {
        return compareTo(HALVES) >= 0;
    }

    String words() {
        return switch (this) {
            case NONE -> tr("None");
            case LEFT_RIGHT -> tr("Mirror sideways");
            case UP_DOWN -> tr("Mirror up and down");
            case BOTH_MIRRORS -> tr("Mirror both ways");
            // TRANSLATORS: rotational symmetry; {0} is from 2 to 6.
            case HALVES, THIRDS, QUARTERS, FIFTHS, SIXTHS -> tr("Rotate {0} times", order);
        };
    }

    /** Image 0 is the place itself. */
    Spot image(int image, int x, int y) {
        if (turns()) {
            double angle = 2 * Math.PI * image / order;
            return new Spot((int) Math.round(x * Math.cos(angle) - y * Math.sin(angle)), (int)
                    Math.round(x * Math.sin(angle) + y * Math.cos(angle)));
        }
        boolean acrossFlipped = this != UP_DOWN && image % 2 == 1;
        boolean downFlipped = this == UP_DOWN ? image == 1 : image >= 2;
        return new Spot(acrossFlipped ? -x : x, downFlipped ? -y : y);
    }

    /** The team that holds an image of a team's planet, so that their starts are equal. */
    int owner(int image, int team) {
        if (team == Planet.NOBODY) {
            return team;
        }
        int first = team - team % order;
        return first + (this == BOTH_MIRRORS ? (team % order) ^ image : (team + image) % order);
    }

    /** A place that would crowd its own images goes onto the axis or the centre between them. */
    Spot settled(int x, int y) {
        int near = OrbitLevel.MIN_SPACING / 2;
        if (turns()) {
            Spot next = image(1, x, y);
            return Math.hypot(next.x() - x, next.y() - y) < OrbitLevel.MIN_SPACING ? new Spot(0, 0) : new Spot(x, y);
        }
        return new Spot(
                Math.abs(x) < near && (this == LEFT_RIGHT || this == BOTH_MIRRORS) ? 0 : x,
                Math.abs(y) < near && (this == UP_DOWN || this == BOTH_MIRRORS) ? 0 : y);
    }
}
