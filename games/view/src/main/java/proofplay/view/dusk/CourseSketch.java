package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;

/** A course in the editor. Its finish moves on to make room for whatever is put beyond it. */
final class CourseSketch implements Sketch {
    static final int LEAST_SIDE = 5;

    private static final int AFTER_THE_LAST = 100;

    final DuskLevel level;

    private final List<Part> parts = new ArrayList<>();

    CourseSketch(DuskLevel level) {
        this.level = level;
        if (!level.isEndless()) {
            parts.add(new CoursePart.Finish(course().finish()));
            course().platforms().forEach(piece -> parts.add(new CoursePart.Block(piece)));
            course().hazards().forEach(piece -> parts.add(new CoursePart.Block(piece)));
            course().pickups().forEach(pickup -> parts.add(new CoursePart.Prize(pickup)));
        }
    }

    Course course() {
        return level.course();
    }

    @Override
    public Map<String, Object> content() {
        return level.content();
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        if (course().startY() < 0) {
            Piece first = course().platforms().stream().findFirst().orElse(null);
            problems.add(
                    first == null
                            ? new Problem(tr("Add a platform at the left edge, for the fox to start on."), null)
                            : new Problem(
                                    first.x() == 0
                                            ? tr(
                                                    "This does not hold when the run begins, so the fox has nothing to start on.")
                                            : tr("The fox has nothing to start on. Take this to the left edge."),
                                    new CoursePart.Block(first)));
        }
        for (List<Piece> pieces : List.of(course().platforms(), course().hazards())) {
            Course.overStacked(pieces)
                    .ifPresent(piece -> problems.add(new Problem(
                            tr("More than {0} of these lie above one another.", Course.MAX_STACK),
                            new CoursePart.Block(piece))));
        }
        course().crowdedPickup()
                .ifPresent(pickup -> problems.add(new Problem(
                        tr("More than {0} pick-ups are crowded here. Spread them out.", Course.MAX_CROWD),
                        new CoursePart.Prize(pickup))));
        return problems;
    }

    /** The parts stop together at the course's edges. */
    @Override
    public Change move(Set<Part> moved, int dx, int dy) {
        return replacing(moved, shifted(moved, dx, dy));
    }

    @Override
    public Change paste(Sketch source, Set<Part> copied, int dx, int dy) {
        return replacing(
                Set.of(),
                shifted(
                        copied.stream()
                                .filter(part -> !(part instanceof CoursePart.Finish))
                                .toList(),
                        dx,
                        dy));
    }

    /** The finish stays. An endless course has no parts, and gives way to an empty one. */
    @Override
    public Sketch without(Set<Part> gone) {
        if (level.isEndless()) {
            return new CourseSketch(DuskLevel.unchecked(new Course(
                    new Timeline(Tier.ALL, Phase.DAY, DuskWorkbench.FIRST_FINISH),
                    DuskWorkbench.FIRST_FINISH,
                    List.of(),
                    List.of(),
                    List.of())));
        }
        return replacing(gone, List.of()) instanceof Change.Made made ? made.sketch() : this;
    }

    @Override
    public Change resize(Part part, Spot grip) {
        Piece piece = ((CoursePart.Block) part).piece();
        int bottom = piece.y() + piece.height();
        int top = piece.height() == 0
                ? piece.y()
                : Math.max(
                        Math.max(0, bottom - Course.HEIGHT),
                        Math.min(Course.HEIGHT, Math.min(bottom - LEAST_SIDE, grip.y())));
        int width = Math.max(LEAST_SIDE, Math.min(Course.MAX_FINISH, grip.x() - piece.x()));
        return replacing(
                Set.of(part),
                List.of(new CoursePart.Block(new Piece(piece.x(), top, width, bottom - top, piece.kind()))));
    }

    @Override
    public List<Setting> settings() {
        return new CourseSettings(this).ofCourse();
    }

    @Override
    public List<Setting> settings(Set<Part> chosen) {
        return new CourseSettings(this).ofParts(chosen);
    }

    /** Adds a part, as near to where it asks to be as the course's edges allow. */
    Change adding(Part part) {
        return replacing(Set.of(), shifted(List.of(part), 0, 0));
    }

    /** Takes parts away, and adds and selects others. */
    Change replacing(Set<Part> gone, List<Part> added) {
        if (level.isEndless()) {
            return new Change.Refused(tr("An endless course is built from its seed."));
        }
        List<Piece> platforms = new ArrayList<>(course().platforms());
        List<Piece> hazards = new ArrayList<>(course().hazards());
        List<Pickup> pickups = new ArrayList<>(course().pickups());
        if (!gone.isEmpty()) {
            // Hashing every piece at each step of a drag would be felt on a long course.
            IntSummaryStatistics span =
                    gone.stream().mapToInt(part -> place(part).x()).summaryStatistics();
            IntPredicate near = x -> x >= span.getMin() && x <= span.getMax();
            platforms.removeIf(piece -> near.test(piece.x()) && gone.contains(new CoursePart.Block(piece)));
            hazards.removeIf(piece -> near.test(piece.x()) && gone.contains(new CoursePart.Block(piece)));
            pickups.removeIf(pickup -> near.test(pickup.x()) && gone.contains(new CoursePart.Prize(pickup)));
        }
        int wanted = course().finish();
        boolean finishMoved = false;
        for (Part part : added) {
            switch ((CoursePart) part) {
                case CoursePart.Block block -> (block.isHazard() ? hazards : platforms).add(block.piece());
                case CoursePart.Prize prize -> pickups.add(prize.pickup());
                case CoursePart.Finish finish -> {
                    wanted = finish.x();
                    finishMoved = true;
                }
            }
        }
        if (Math.max(platforms.size(), Math.max(hazards.size(), pickups.size())) > Course.MAX_PIECES) {
            return new Change.Refused(
                    tr("A course has at most {0} platforms, and as many thorns and pick-ups.", Course.MAX_PIECES));
        }
        int last = Math.max(
                pickups.stream().mapToInt(Pickup::x).max().orElse(0),
                Stream.concat(platforms.stream(), hazards.stream())
                        .mapToInt(Piece::x)
                        .max()
                        .orElse(0));
        int finish = Math.max(
                Course.MIN_FINISH,
                Math.min(Course.MAX_FINISH, last <= wanted ? wanted : finishMoved ? last : last + AFTER_THE_LAST));
        Timeline before = course().timeline();
        Timeline timeline =
                finish == course().finish() ? before : new Timeline(before.tiers(), before.phase(0), finish);
        return new Change.Made(
                new CourseSketch(DuskLevel.unchecked(new Course(timeline, finish, platforms, hazards, pickups))),
                new LinkedHashSet<>(added.stream()
                        .map(part -> part instanceof CoursePart.Finish ? new CoursePart.Finish(finish) : part)
                        .toList()));
    }

    /** The point of a part that the file gives. */
    static Spot place(Part part) {
        return switch ((CoursePart) part) {
            case CoursePart.Block block ->
                new Spot(block.piece().x(), block.piece().y());
            case CoursePart.Prize prize ->
                new Spot(prize.pickup().x(), prize.pickup().y());
            case CoursePart.Finish finish -> new Spot(finish.x(), 0);
        };
    }

    private static List<Part> shifted(Collection<Part> parts, int wantedX, int wantedY) {
        int dx = wantedX;
        int dy = wantedY;
        for (Part part : parts) {
            Spot at = place(part);
            dx = Math.max(-at.x(), Math.min(Course.MAX_FINISH - at.x(), dx));
            dy = part instanceof CoursePart.Finish ? dy : Math.max(-at.y(), Math.min(Course.HEIGHT - at.y(), dy));
        }
        List<Part> shifted = new ArrayList<>();
        for (Part part : parts) {
            Spot to = new Spot(place(part).x() + dx, place(part).y() + dy);
            shifted.add(
                    switch ((CoursePart) part) {
                        case CoursePart.Block block ->
                            new CoursePart.Block(new Piece(
                                    to.x(),
                                    to.y(),
                                    block.piece().width(),
                                    block.piece().height(),
                                    block.piece().kind()));
                        case CoursePart.Prize prize ->
                            new CoursePart.Prize(
                                    new Pickup(to.x(), to.y(), prize.pickup().prize()));
                        case CoursePart.Finish finish -> new CoursePart.Finish(to.x());
                    });
        }
        return shifted;
    }
}
