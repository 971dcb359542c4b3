package proofplay.view.dusk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Canvas;
import proofplay.view.Drawing;
import proofplay.view.Palette;

/** Two whole courses side by side as maps, each wrapped into rows like lines of text. What only one of them has is outlined in both. */
final class CourseComparison {
    private static final int SIDE = 640;
    private static final int GAP = 8;
    private static final int BETWEEN_SIDES = 3 * GAP;
    private static final float LARGEST_SCALE = 0.4f;

    /** The scale shrinks to keep the rows of the longest course within about this height. */
    private static final int TALLEST = 2000;

    private static final int OUTLINE = 2;
    private static final int MARGIN = 5;
    private static final int PLATFORM_HEIGHT = 14;
    private static final int PICKUP_SIZE = 16;
    private static final int GATE_WIDTH = 12;
    private static final int DAY = 0xff5b84b8;
    private static final int TWILIGHT = 0xff5a4a8c;
    private static final int NIGHT = 0xff2b2b66;

    /** In the course's pixels. Equal shapes play the same. */
    private record Shape(int x, int y, int width, int height, int color) {}

    private final DuskLevel before;
    private final DuskLevel after;
    private final float scale;
    private final int rowHeight;
    private final int rows;

    private CourseComparison(DuskLevel before, DuskLevel after) {
        this.before = before;
        this.after = after;
        int length = Math.max(lengthOf(before), lengthOf(after));
        scale = Math.min(LARGEST_SCALE, (float) Math.sqrt((double) SIDE * TALLEST / Course.HEIGHT / length));
        rowHeight = (int) Math.ceil(Course.HEIGHT * scale) + GAP;
        rows = (int) Math.ceil(length * scale / SIDE);
    }

    static Drawing of(DuskLevel before, DuskLevel after) {
        CourseComparison both = new CourseComparison(before, after);
        return new Drawing(2 * SIDE + BETWEEN_SIDES, both.rows * both.rowHeight + GAP, both::paint);
    }

    private void paint(Canvas canvas) {
        canvas.rect(0, 0, canvas.width(), canvas.height(), 0, Palette.NIGHT);
        canvas.rect(SIDE + GAP, 0, GAP, canvas.height(), 0, Palette.MUTED);
        List<List<Shape>> sides = List.of(shapesOf(before), shapesOf(after));
        List<Shape> differing = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Set<Shape> other = new HashSet<>(sides.get(1 - side));
            sides.get(side).stream().filter(shape -> !other.contains(shape)).forEach(differing::add);
        }
        Timeline earlier = before.course().timeline();
        Timeline later = after.course().timeline();
        if (!earlier.tiers().equals(later.tiers()) || earlier.phase(0) != later.phase(0)) {
            // The speed, or the time of day at the start, changes all of the course.
            differing.add(new Shape(0, 0, Math.max(lengthOf(before), lengthOf(after)), Course.HEIGHT, 0));
        }
        for (int side = 0; side < 2; side++) {
            int left = side * (SIDE + BETWEEN_SIDES);
            skyOf(side == 0 ? before : after).forEach(shape -> draw(canvas, left, shape, false));
            sides.get(side).forEach(shape -> draw(canvas, left, shape, false));
            differing.forEach(shape -> draw(canvas, left, shape, true));
        }
    }

    /** A shape that runs past the end of a row goes on in the next. */
    private void draw(Canvas canvas, int left, Shape shape, boolean outlined) {
        float from = Math.max(0, shape.x()) * scale;
        float to = Math.max(from + 2, (shape.x() + shape.width()) * scale);
        for (int row = (int) (from / SIDE); row < rows && row * SIDE < to; row++) {
            float margin = outlined ? MARGIN : 0;
            float x1 = Math.max(0, (float) Math.floor(from - row * SIDE - margin));
            float x2 = Math.min(SIDE, (float) Math.ceil(to - row * SIDE + margin));
            float y1 = Math.max(0, Math.round(shape.y() * scale - margin));
            float bottom = Math.min(rowHeight - GAP, Math.round((shape.y() + shape.height()) * scale + margin));
            float x = left + x1;
            float y = GAP + row * rowHeight + y1;
            float width = x2 - x1;
            float height = Math.max(2, bottom - y1);
            if (outlined) {
                canvas.rect(x, y, width, OUTLINE, 0, Palette.AMBER);
                canvas.rect(x, y + height - OUTLINE, width, OUTLINE, 0, Palette.AMBER);
                canvas.rect(x, y, OUTLINE, height, 0, Palette.AMBER);
                canvas.rect(x + width - OUTLINE, y, OUTLINE, height, 0, Palette.AMBER);
            } else {
                canvas.rect(x, y, width, height, 0, shape.color());
            }
        }
    }

    private static int lengthOf(DuskLevel level) {
        return level.goalX() + GATE_WIDTH;
    }

    /** A band for each phase of the day. */
    private static List<Shape> skyOf(DuskLevel level) {
        Timeline timeline = level.course().timeline();
        List<Shape> bands = new ArrayList<>();
        for (int tick = 0; timeline.x(tick) / Dusk.UNIT < level.goalX(); tick = timeline.phaseEnd(tick)) {
            int from = timeline.x(tick) / Dusk.UNIT;
            int to = Math.min(level.goalX(), timeline.x(timeline.phaseEnd(tick)) / Dusk.UNIT);
            int color = switch (timeline.phase(tick)) {
                case DAY -> DAY;
                case NIGHT -> NIGHT;
                case TO_NIGHT, TO_DAY -> TWILIGHT;
            };
            bands.add(new Shape(from, 0, to - from, Course.HEIGHT, color));
            if (timeline.phaseEnd(tick) > timeline.lastTick()) {
                break;
            }
        }
        return bands;
    }

    private static List<Shape> shapesOf(DuskLevel level) {
        Course course = level.course();
        List<Shape> shapes = new ArrayList<>();
        for (Piece platform : course.platforms()) {
            int color = colorOf(platform.kind(), Palette.GO, 0xff0a0818, 0xfffff6d8);
            shapes.add(new Shape(platform.x(), platform.y(), platform.width(), PLATFORM_HEIGHT, color));
        }
        for (Piece hazard : course.hazards()) {
            int color = colorOf(hazard.kind(), Palette.ROSE, 0xff8c1440, 0xffffb3c8);
            shapes.add(new Shape(hazard.x(), hazard.y(), hazard.width(), hazard.height(), color));
        }
        for (Pickup pickup : course.pickups()) {
            int color = pickup.prize() == Pickup.Prize.STAR ? Emblems.SUN : Emblems.SPARK;
            shapes.add(new Shape(
                    pickup.x() - PICKUP_SIZE / 2, pickup.y() - PICKUP_SIZE / 2, PICKUP_SIZE, PICKUP_SIZE, color));
        }
        shapes.add(new Shape(level.goalX(), 0, GATE_WIDTH, Course.HEIGHT, Palette.TEXT));
        return shapes;
    }

    private static int colorOf(Kind kind, int plain, int shadow, int light) {
        return switch (kind) {
            case PLAIN -> plain;
            case SHADOW -> shadow;
            case LIGHT -> light;
        };
    }
}
