package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.rules.tree.Value;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.edit.Marks;
import proofplay.view.edit.Review;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Navigation.Box;

/** Makes courses. The sky is as the runner will find it in the middle of the view. */
final class DuskWorkbench implements Workbench {
    static final int FIRST_FINISH = 1000;

    private static final int BEFORE = 60;
    private static final int BEYOND = 400;

    /** The fox stands on a platform that is at most this far below the hand. */
    private static final int DROP = 140;

    private record Jump(Sketch sketch, Spot hand, Spot feet, Trail arc) {}

    private final Preferences preferences;

    private final Fox fox = new Fox(false);
    private final Fox ghost = new Fox(true);
    private @Nullable DuskPlay lastTest;
    private @Nullable Trail solvers;
    private @Nullable Jump jump;
    private @Nullable Miniature miniature;
    private float clock;

    DuskWorkbench(Preferences preferences) {
        this.preferences = preferences;
    }

    @Override
    public int grid() {
        return 10;
    }

    /** Ground at each end, and a gap for the author to bridge. */
    @Override
    public Sketch start() {
        return new CourseSketch(DuskLevel.unchecked(new Course(
                new Timeline(Tier.ALL, Phase.DAY, FIRST_FINISH),
                FIRST_FINISH,
                List.of(new Piece(0, 380, 300, 0, Kind.PLAIN), new Piece(400, 380, 680, 0, Kind.PLAIN)),
                List.of(),
                List.of())));
    }

    @Override
    public Sketch read(Value file) {
        return new CourseSketch(DuskLevel.unchecked(file));
    }

    @Override
    public List<Tool> tools(Sketch sketch) {
        return ((CourseSketch) sketch).level.isEndless() ? List.of() : CourseTools.all();
    }

    @Override
    public Framing framing(Sketch sketch) {
        Box limits = new Box(
                -BEFORE,
                0,
                BEFORE + Math.max(FIRST_FINISH, ((CourseSketch) sketch).course().finish()) + BEYOND,
                Course.HEIGHT);
        return new Framing(limits, new Box(-BEFORE, 0, 560, Course.HEIGHT), 2600, 3);
    }

    @Override
    public void update(float seconds) {
        clock += seconds;
    }

    @Override
    public void show(@Nullable Review review) {
        solvers = review == null || review.solution() == null
                ? null
                : Trail.of((DuskLevel) review.level(), review.solution());
    }

    @Override
    public Optional<Tool.Picture> overview(Sketch sketch) {
        if (miniature == null || !miniature.sketch.equals(sketch)) {
            miniature = new Miniature((CourseSketch) sketch, framing(sketch).limits());
        }
        return Optional.of(miniature);
    }

    @Override
    public boolean startsAnywhere() {
        return true;
    }

    @Override
    public Play test(Level level, Session session, @Nullable Spot from) {
        DuskLevel course = (DuskLevel) level;
        lastTest = new DuskPlay(course, session, null, from == null ? null : feet(course.course(), from));
        return lastTest;
    }

    @Override
    public void paint(Canvas canvas, Viewport view, Sketch sketch, @Nullable Spot hand) {
        DuskLevel level = ((CourseSketch) sketch).level;
        Course course = level.course();
        Camera camera = Camera.at(canvas, view.scale(), view.levelX(0), view.levelY(0));
        Moment now = new Moment(
                course.timeline(),
                course.timeline().tickAt((int) Viewport.within(view.seen().centerX(), 0, course.finish())),
                clock,
                preferences.reducedMotion());
        Landscape.paint(camera, now, level, pickup -> false);
        if (course.startY() >= 0 && camera.shows(0, 0)) {
            fox.paint(camera, now, 0, course.startY(), 0, 0);
        }
        Backdrop.mist(camera, now);
        if (lastTest != null) {
            trail(canvas, view, camera, lastTest.trail(), Palette.TEXT, tr("Your last try"));
        }
        if (solvers != null) {
            trail(
                    canvas,
                    view,
                    camera,
                    solvers,
                    solvers.failed() ? Palette.ALARM : Palette.GO,
                    level.isEndless() ? "" : tr("No run gets further"));
        }
        if (hand != null && hand.x() >= 0 && hand.x() < course.finish()) {
            Jump shown =
                    jump != null && jump.sketch().equals(sketch) && jump.hand().equals(hand)
                            ? jump
                            : jump(level, sketch, hand);
            jump = shown;
            ghost.paint(camera, now, shown.feet().x(), shown.feet().y(), 0, 0);
            shown.arc().paint(camera, Emblems.SPARK);
        }
    }

    private static void trail(Canvas canvas, Viewport view, Camera camera, Trail trail, int color, String atItsEnd) {
        trail.paint(camera, color);
        if (trail.failed() && !atItsEnd.isEmpty() && view.seen().contains(trail.endX(), trail.endY())) {
            Marks.label(
                    canvas, view.area(), atItsEnd, view.screenX(trail.endX()), view.screenY(trail.endY() - 24), color);
        }
    }

    private static Jump jump(DuskLevel level, Sketch sketch, Spot hand) {
        Spot feet = feet(level.course(), hand);
        return new Jump(sketch, hand, feet, Trail.ofJump(level, feet.x(), feet.y()));
    }

    /** On the nearest platform under a place that holds when the runner comes by, or else at the place itself. */
    private static Spot feet(Course course, Spot at) {
        int x = Math.max(0, Math.min(course.finish() - 10, at.x()));
        Phase phase = course.timeline().phase(course.timeline().tickAt(x));
        return new Spot(
                x,
                course.platforms().stream()
                        .filter(piece -> piece.x() <= x
                                && x <= piece.right()
                                && piece.y() >= at.y() - 20
                                && piece.y() <= at.y() + DROP
                                && piece.kind().isSolidIn(phase))
                        .mapToInt(Piece::y)
                        .min()
                        .orElse(Math.max(0, Math.min(Course.HEIGHT, at.y()))));
    }
}
