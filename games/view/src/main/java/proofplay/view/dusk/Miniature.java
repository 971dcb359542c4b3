package proofplay.view.dusk;

import java.util.Arrays;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.edit.Tool;
import proofplay.view.input.Navigation.Box;

/** A whole course in a strip: its nights as bands, and its pieces as dots. */
final class Miniature implements Tool.Picture {
    private static final float DOT = 2.5f;

    /** Platforms of the three kinds, then hazards, then pick-ups. */
    private static final int[] COLORS = {0xff9be070, Terrain.SHADOW_EDGE, Terrain.LIGHT, Terrain.DANGER, Emblems.SPARK};

    final CourseSketch sketch;

    private final Box limits;
    private final float[][] dots = new float[COLORS.length][];
    private final int[] counts = new int[COLORS.length];
    private Box drawn = new Box(0, 0, 0, 0);

    /** For each cell of the strip, one more than the number of its colour. */
    private byte[] cells = new byte[0];

    private int columns;
    private int rows;

    Miniature(CourseSketch sketch, Box limits) {
        this.sketch = sketch;
        this.limits = limits;
    }

    @Override
    public void paint(Canvas canvas, Box strip) {
        if (!strip.equals(drawn)) {
            drawn = strip;
            plot();
        }
        canvas.rect(strip.x(), strip.y(), strip.width(), strip.height(), 0, 0xff3c5f94);
        Timeline timeline = sketch.course().timeline();
        for (int tick = 0; tick < timeline.lastTick(); tick = timeline.phaseEnd(tick)) {
            if (timeline.phase(tick) == Phase.NIGHT) {
                float from = x(timeline.x(tick) / (float) Dusk.UNIT);
                canvas.rect(
                        from,
                        strip.y(),
                        x(timeline.x(timeline.phaseEnd(tick)) / (float) Dusk.UNIT) - from,
                        strip.height(),
                        0,
                        Palette.NIGHT);
            }
        }
        for (int color = 0; color < COLORS.length; color++) {
            canvas.particles(dots[color], counts[color], DOT * 0.62f, COLORS[color]);
        }
        canvas.rect(x(sketch.level.goalX()) - 1, strip.y(), 2, strip.height(), 0, Palette.TEXT);
    }

    private void plot() {
        Course course = sketch.course();
        columns = Math.max(1, (int) (drawn.width() / DOT));
        rows = Math.max(1, (int) (drawn.height() / DOT));
        cells = new byte[columns * rows];
        course.pickups().forEach(pickup -> fill(pickup.x(), pickup.x(), pickup.y(), 4));
        course.platforms()
                .forEach(piece -> fill(
                        piece.x(),
                        piece.right(),
                        piece.y(),
                        piece.kind() == Kind.PLAIN ? 0 : piece.kind() == Kind.SHADOW ? 1 : 2));
        course.hazards().forEach(piece -> fill(piece.x(), piece.right(), piece.y() - 20, 3));
        Arrays.fill(counts, 0);
        for (byte cell : cells) {
            if (cell > 0) {
                counts[cell - 1]++;
            }
        }
        for (int color = 0; color < COLORS.length; color++) {
            dots[color] = new float[2 * counts[color]];
            counts[color] = 0;
        }
        for (int cell = 0; cell < cells.length; cell++) {
            int color = cells[cell] - 1;
            if (color >= 0) {
                int row = cell / columns;
                dots[color][2 * counts[color]] = drawn.x() + (cell % columns + 0.5f) * DOT;
                dots[color][2 * counts[color]++ + 1] = drawn.y() + (row + 0.5f) * DOT;
            }
        }
    }

    private void fill(int left, int right, int y, int color) {
        int row = Math.max(0, Math.min(rows - 1, y * rows / Course.HEIGHT));
        for (int column = column(left); column <= column(right); column++) {
            cells[row * columns + column] = (byte) (color + 1);
        }
    }

    private int column(int courseX) {
        return Math.min(columns - 1, (int) ((x(courseX) - drawn.x()) / DOT));
    }

    private float x(float courseX) {
        return drawn.x() + drawn.width() * Math.min(1, (courseX - limits.x()) / limits.width());
    }
}
