package proofplay.rules.dusk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import proofplay.rules.LevelInfo;
import proofplay.rules.tree.Value;

/** Maps Dusk's part of level and solution files, and holds their limits. */
final class DuskReader {

    private static final int HAZARD_SIDE = 20;
    private static final List<String> COURSE_KEYS =
            List.of("tier", "begins", "finish", "platforms", "hazards", "pickups");

    private DuskReader() {}

    static DuskLevel level(LevelInfo info, Value file) {
        DuskLevel level = unchecked(info, file);
        if (!level.isEndless()) {
            check(level.course(), file);
        }
        return level;
    }

    static DuskLevel unchecked(LevelInfo info, Value file) {
        return file.get("seed").isPresent() ? endless(info, file) : DuskLevel.authored(info, course(file));
    }

    static DuskSolution solution(Value file) {
        List<Integer> inputs = new ArrayList<>();
        for (Value input : file.get("inputs").list(DuskSolution.MAX_INPUTS)) {
            inputs.add(input.integer(0, Integer.MAX_VALUE));
        }
        return new DuskSolution(inputs);
    }

    private static DuskLevel endless(LevelInfo info, Value file) {
        for (String key : COURSE_KEYS) {
            if (file.get(key).isPresent()) {
                file.get(key).report("An endless course is built from its seed. Remove \"" + key + "\" or \"seed\".");
            }
        }
        int seed = file.get("seed").integer(0, Integer.MAX_VALUE);
        int goal = file.get("goal")
                .integer(
                        Tier.BEGINNER.fromScore(),
                        EndlessRoad.LENGTH / Timeline.PIXELS_PER_POINT,
                        Tier.NOVICE.fromScore());
        file.stopOnFlaws();
        return DuskLevel.endless(info, seed, goal);
    }

    private static Course course(Value file) {
        if (file.get("goal").isPresent()) {
            file.get("goal").report("Only an endless course, which has a \"seed\", has a goal.");
        }
        List<List<Tier>> paces = new ArrayList<>(List.of(Tier.ALL));
        Tier.ALL.forEach(tier -> paces.add(List.of(tier)));
        List<Tier> tiers = choice(
                file.get("tier"),
                paces,
                pace -> pace.size() > 1 ? DuskLevel.RISING : pace.get(0).word());
        Phase begins = choice(file.get("begins"), List.of(Phase.DAY, Phase.NIGHT), Phase::word);
        int flaws = file.flawCount();
        int finish = file.get("finish").integer(Course.MIN_FINISH, Course.MAX_FINISH);
        int lastX = file.flawCount() == flaws ? finish : Course.MAX_FINISH;
        List<Piece> platforms = new ArrayList<>();
        for (Value value : file.get("platforms").list(Course.MAX_PIECES)) {
            value.allowOnly(List.of("at", "width", "kind"));
            platforms.add(piece(value, lastX, value.get("width").integer(1, Course.MAX_FINISH), 0));
        }
        List<Piece> hazards = new ArrayList<>();
        for (Value value : file.get("hazards").list(Course.MAX_PIECES)) {
            value.allowOnly(List.of("at", "width", "height", "kind"));
            hazards.add(piece(
                    value,
                    lastX,
                    value.get("width").integer(1, Course.MAX_FINISH, HAZARD_SIDE),
                    value.get("height").integer(1, Course.HEIGHT, HAZARD_SIDE)));
        }
        List<Pickup> pickups = new ArrayList<>();
        for (Value value : file.get("pickups").list(Course.MAX_PIECES)) {
            value.allowOnly(List.of("at", "kind"));
            int[] at = place(value, lastX);
            pickups.add(new Pickup(
                    at[0], at[1], choice(value.get("kind"), List.of(Pickup.Prize.values()), Pickup.Prize::word)));
        }
        file.stopOnFlaws();
        return new Course(new Timeline(tiers, begins, finish), finish, platforms, hazards, pickups);
    }

    private static void check(Course course, Value file) {
        if (course.startY() < 0) {
            file.get("platforms")
                    .report("The runner has nothing to start on. Add a platform at x = 0 that holds by "
                            + course.timeline().phase(0).word() + ".");
        }
        checkStack(course.platforms(), file.get("platforms"));
        checkStack(course.hazards(), file.get("hazards"));
        course.crowdedPickup()
                .ifPresent(first -> file.get("pickups")
                        .report("More than " + Course.MAX_CROWD + " pick-ups lie within " + Course.CROWD_WIDTH
                                + " pixels from x = " + first.x() + ". Spread them out."));
    }

    private static Piece piece(Value value, int lastX, int width, int height) {
        int[] at = place(value, lastX);
        return new Piece(at[0], at[1], width, height, choice(value.get("kind"), List.of(Kind.values()), Kind::word));
    }

    private static int[] place(Value value, int lastX) {
        List<Value> at = value.get("at").tuple(2, "[x, y]");
        return new int[] {at.get(0).integer(0, lastX), at.get(1).integer(0, Course.HEIGHT)};
    }

    /** The first choice stands for an absent value. */
    private static <T> T choice(Value value, List<T> choices, Function<T, String> word) {
        return value.isPresent() ? value.choice(choices, word) : choices.get(0);
    }

    private static void checkStack(List<Piece> pieces, Value list) {
        Course.overStacked(pieces)
                .ifPresent(piece -> list.report(
                        "More than " + Course.MAX_STACK + " of these lie above one another at x = " + piece.x() + "."));
    }
}
