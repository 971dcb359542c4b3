package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Phase;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.rules.tree.Value;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Spot;

/** The settings of a course, and of its pieces. */
record CourseSettings(CourseSketch sketch) {
    List<Setting> ofCourse() {
        if (sketch.level.isEndless()) {
            int seed = sketch.level.seed();
            int goal = sketch.level.goalX() / Timeline.PIXELS_PER_POINT;
            return List.of(
                    Setting.number(tr("Seed"), seed, 0, Integer.MAX_VALUE, 1, other -> endless(other, goal)),
                    Setting.number(
                            tr("Score to reach"),
                            goal,
                            Tier.BEGINNER.fromScore(),
                            sketch.course().finish() / Timeline.PIXELS_PER_POINT,
                            100,
                            score -> endless(seed, score)));
        }
        Course course = sketch.course();
        Timeline timeline = course.timeline();
        List<List<Tier>> paces = new ArrayList<>(List.of(Tier.ALL));
        Tier.ALL.forEach(tier -> paces.add(List.of(tier)));
        return List.of(
                Setting.choice(
                        tr("Pace"),
                        paces,
                        timeline.tiers(),
                        pace -> pace.size() > 1 ? tr("Rising") : Hud.name(pace.get(0)),
                        pace -> timed(pace, timeline.phase(0))),
                Setting.choice(
                        tr("Begins by"),
                        List.of(Phase.DAY, Phase.NIGHT),
                        timeline.phase(0),
                        phase -> phase == Phase.DAY ? tr("Day") : tr("Night"),
                        phase -> timed(timeline.tiers(), phase)),
                Setting.number(
                        tr("Finish"),
                        course.finish(),
                        Course.MIN_FINISH,
                        Course.MAX_FINISH,
                        100,
                        x -> sketch.replacing(Set.of(), List.of(new CoursePart.Finish(x))) instanceof Change.Made made
                                ? Change.to(made.sketch())
                                : Change.to(sketch)));
    }

    /** Each shows the first piece's value. */
    List<Setting> ofParts(Set<Part> chosen) {
        List<Setting> settings = new ArrayList<>();
        chosen.stream()
                .filter(CoursePart.Block.class::isInstance)
                .map(part -> ((CoursePart.Block) part).piece())
                .findFirst()
                .ifPresent(first -> {
                    settings.add(Setting.choice(
                            tr("Solid"),
                            List.of(Kind.values()),
                            first.kind(),
                            CourseSettings::when,
                            kind -> changing(
                                    chosen,
                                    piece -> new Piece(piece.x(), piece.y(), piece.width(), piece.height(), kind))));
                    settings.add(Setting.number(
                            tr("Width"),
                            first.width(),
                            1,
                            Course.MAX_FINISH,
                            10,
                            width -> changing(
                                    chosen,
                                    piece -> new Piece(piece.x(), piece.y(), width, piece.height(), piece.kind()))));
                    if (first.height() > 0) {
                        settings.add(Setting.number(
                                tr("Height"),
                                first.height(),
                                1,
                                Course.HEIGHT,
                                10,
                                height -> changing(
                                        chosen,
                                        piece -> new Piece(
                                                piece.x(),
                                                piece.y(),
                                                piece.width(),
                                                piece.height() == 0 ? 0 : height,
                                                piece.kind()))));
                    }
                });
        if (chosen.size() == 1) {
            Part part = chosen.iterator().next();
            Spot at = CourseSketch.place(part);
            settings.add(Setting.number("X", at.x(), 0, Course.MAX_FINISH, 5, x -> sketch.move(chosen, x - at.x(), 0)));
            if (!(part instanceof CoursePart.Finish)) {
                settings.add(Setting.number("Y", at.y(), 0, Course.HEIGHT, 5, y -> sketch.move(chosen, 0, y - at.y())));
            }
        }
        return settings;
    }

    private Change changing(Set<Part> chosen, UnaryOperator<Piece> change) {
        return sketch.replacing(
                chosen,
                chosen.stream()
                        .map(part -> part instanceof CoursePart.Block block
                                ? new CoursePart.Block(change.apply(block.piece()))
                                : part)
                        .toList());
    }

    private Change timed(List<Tier> tiers, Phase begins) {
        Course course = sketch.course();
        return Change.to(new CourseSketch(DuskLevel.unchecked(new Course(
                new Timeline(tiers, begins, course.finish()),
                course.finish(),
                course.platforms(),
                course.hazards(),
                course.pickups()))));
    }

    private static Change endless(int seed, int goal) {
        return Change.to(new CourseSketch(DuskLevel.unchecked(Value.root(Map.of("seed", seed, "goal", goal)))));
    }

    private static String when(Kind kind) {
        return switch (kind) {
            case PLAIN -> tr("Always");
            case SHADOW -> tr("By day");
            case LIGHT -> tr("By night");
        };
    }
}
