package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.view.edit.Change;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;

/** Dusk's palette. */
final class CourseTools {
    private static final int PLATFORM = 120;
    private static final int THORN = 20;

    /** Painted pick-ups lie so far apart. */
    private static final int SPACING = 40;

    /** Thorns that are put this near to a platform stand on it. */
    private static final int SNAP = 25;

    /** A tile shows so many of the course's pixels. */
    private static final float TILE = 84;

    private static final Moment NOON = new Moment(new Timeline(Tier.ALL, Phase.DAY, Course.MIN_FINISH), 0, 0, true);
    private static final Moment MIDNIGHT =
            new Moment(new Timeline(Tier.ALL, Phase.NIGHT, Course.MIN_FINISH), 0, 0, true);

    private CourseTools() {}

    static List<Tool> all() {
        List<Tool> tools = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            tools.add(new Tool(
                    name(false, kind),
                    tr("Press to place one, or drag it to length."),
                    sample(kind, List.of(new Piece(1010, 30, 64, 0, kind)), List.of()),
                    Tool.Stroke.SPAN,
                    (on, from, to) -> {
                        int left = Math.max(0, Math.min(from.x(), to.x()));
                        int width = from.x() == to.x()
                                ? PLATFORM
                                : Math.max(CourseSketch.LEAST_SIDE, Math.max(from.x(), to.x()) - left);
                        return ((CourseSketch) on)
                                .adding(new CoursePart.Block(
                                        new Piece(left, from.y(), Math.min(Course.MAX_FINISH, width), 0, kind)));
                    }));
        }
        for (Kind kind : Kind.values()) {
            tools.add(new Tool(
                    name(true, kind),
                    tr("Press to place them, or drag out a thicket."),
                    sample(kind, List.of(), List.of(new Piece(1022, 22, 40, 40, kind))),
                    Tool.Stroke.SPAN,
                    (on, from, to) -> ((CourseSketch) on)
                            .adding(new CoursePart.Block(thorns(((CourseSketch) on).course(), from, to, kind)))));
        }
        for (Pickup.Prize prize : Pickup.Prize.values()) {
            tools.add(new Tool(
                    name(prize),
                    tr("It is worth {0} points. Drag to paint a row.", prize.points()),
                    (canvas, tile) -> Landscape.pickup(
                            Camera.at(
                                    canvas,
                                    tile.width() / 52,
                                    -tile.centerX() * 52 / tile.width(),
                                    -tile.centerY() * 52 / tile.width()),
                            NOON,
                            new Pickup(0, 0, prize)),
                    Tool.Stroke.PAINT,
                    (on, from, to) -> pickup((CourseSketch) on, new Pickup(to.x(), to.y(), prize), !from.equals(to))));
        }
        return tools;
    }

    static String name(boolean hazard, Kind kind) {
        return switch (kind) {
            case PLAIN -> hazard ? tr("Thorns") : tr("Ground");
            case SHADOW -> hazard ? tr("Day thorns") : tr("Day platform");
            case LIGHT -> hazard ? tr("Night thorns") : tr("Night platform");
        };
    }

    static String name(Pickup.Prize prize) {
        return prize == Pickup.Prize.STAR ? tr("Star") : tr("Spark");
    }

    private static Piece thorns(Course course, Spot from, Spot to, Kind kind) {
        int width = Math.max(THORN, Math.abs(to.x() - from.x()));
        int height = Math.min(Course.HEIGHT, Math.max(THORN, Math.abs(to.y() - from.y())));
        int x = Math.min(from.x(), to.x()) - (from.x() == to.x() ? THORN / 2 : 0);
        int bottom = Math.max(from.y(), to.y()) + (from.y() == to.y() ? THORN / 2 : 0);
        int ground = course.platforms().stream()
                .filter(piece -> piece.x() < x + width && piece.right() > x && Math.abs(piece.y() - bottom) <= SNAP)
                .mapToInt(Piece::y)
                .findFirst()
                .orElse(bottom);
        return new Piece(x, ground - height, Math.min(Course.MAX_FINISH, width), height, kind);
    }

    private static Change pickup(CourseSketch sketch, Pickup pickup, boolean painted) {
        boolean near = painted
                && sketch.course().pickups().stream()
                        .anyMatch(other -> Math.abs(other.x() - pickup.x()) < SPACING
                                && Math.hypot(other.x() - pickup.x(), other.y() - pickup.y()) < SPACING);
        return near ? Change.to(sketch) : sketch.adding(new CoursePart.Prize(pickup));
    }

    /** Pieces from x = 1000 on, against the sky under which they are solid. */
    private static Tool.Picture sample(Kind kind, List<Piece> platforms, List<Piece> hazards) {
        Course course = new Course(NOON.timeline, Course.MIN_FINISH, platforms, hazards, List.of());
        return (canvas, tile) -> {
            float scale = tile.width() / TILE;
            canvas.rect(
                    tile.x(),
                    tile.y(),
                    tile.width(),
                    tile.height(),
                    8,
                    kind == Kind.LIGHT ? 0xff241e59 : kind == Kind.SHADOW ? 0xff93d3f2 : 0xffe8a0a8);
            new Terrain(
                            Camera.at(canvas, scale, 1000 - tile.x() / scale, -tile.y() / scale),
                            kind == Kind.LIGHT ? MIDNIGHT : NOON)
                    .paint(course);
        };
    }
}
