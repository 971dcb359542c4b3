package proofplay.web.editor.dusk;

import java.util.Locale;
import java.util.Map;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Piece;

/** Anything on a course. What its sort has no use for is 0, or plain. */
record Item(Sort sort, int x, int y, int width, int height, Kind kind) {
    static final int LEAST_SIDE = 5;

    /** The sorts, with the size that a single press gives each. */
    enum Sort {
        PLATFORM(160, 0),
        HAZARD(20, 20),
        SPARK(0, 0),
        STAR(0, 0);

        final int width;
        final int height;

        Sort(int width, int height) {
            this.width = width;
            this.height = height;
        }

        boolean isPickup() {
            return width == 0;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Item at(int newX, int newY) {
        return new Item(sort, newX, newY, width, height, kind);
    }

    Item sized(int newWidth, int newHeight) {
        return new Item(
                sort,
                x,
                y,
                sort.width == 0 ? 0 : Math.clamp(newWidth, LEAST_SIDE, Road.MAX_FINISH),
                sort.height == 0 ? 0 : Math.clamp(newHeight, LEAST_SIDE, Course.HEIGHT),
                kind);
    }

    Item of(Kind newKind) {
        return new Item(sort, x, y, width, height, sort.isPickup() ? Kind.PLAIN : newKind);
    }

    Item within(int finish) {
        return at(Math.clamp(x, 0, finish), Math.clamp(y, 0, Course.HEIGHT));
    }

    Map<String, Object> toTree() {
        return sort.isPickup()
                ? new Pickup(x, y, sort == Sort.STAR ? Pickup.Prize.STAR : Pickup.Prize.SPARK).toTree()
                : new Piece(x, y, width, height, kind).toTree();
    }
}
