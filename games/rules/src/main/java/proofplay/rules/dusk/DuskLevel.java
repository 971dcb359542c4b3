package proofplay.rules.dusk;

import java.util.LinkedHashMap;
import java.util.Map;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Solution;
import proofplay.rules.tree.Value;

/** An authored course, won at its finish, or an endless one, on which any run counts that passes its goal. */
public final class DuskLevel implements Level {
    static final String RISING = "rising";
    private static final int AUTHORED = -1;

    private final LevelInfo info;
    private final Course course;
    private final int seed;
    private final int goalX;

    private DuskLevel(LevelInfo info, Course course, int seed, int goalX) {
        this.info = info;
        this.course = course;
        this.seed = seed;
        this.goalX = goalX;
    }

    static DuskLevel authored(LevelInfo info, Course course) {
        return new DuskLevel(info, course, AUTHORED, course.finish());
    }

    static DuskLevel endless(LevelInfo info, int seed, int goal) {
        return new DuskLevel(info, new EndlessRoad(seed).course(), seed, goal * Timeline.PIXELS_PER_POINT);
    }

    /** A course that is being edited. Its pieces are well formed, but together they need not make a level. */
    public static DuskLevel unchecked(Course course) {
        return authored(LevelInfo.NONE, course);
    }

    /** The same from a file, which is refused only if a piece cannot be read. */
    public static DuskLevel unchecked(Value file) {
        return DuskReader.unchecked(LevelInfo.NONE, file);
    }

    public Course course() {
        return course;
    }

    /** Only an endless course has one. */
    public int seed() {
        return seed;
    }

    public boolean isEndless() {
        return seed != AUTHORED;
    }

    /** The x in pixels that a run must reach to be a win. */
    public int goalX() {
        return goalX;
    }

    /** Whether a run that ends so at this tick is a win. */
    public boolean isWin(int tick, Body.Fate fate) {
        return fate == Body.Fate.FINISHED || (isEndless() && course.timeline().x(tick) >= goalX * Dusk.UNIT);
    }

    @Override
    public Game game() {
        return Dusk.GAME;
    }

    @Override
    public LevelInfo info() {
        return info;
    }

    @Override
    public Map<String, Object> content() {
        Map<String, Object> tree = new LinkedHashMap<>();
        if (isEndless()) {
            tree.put("seed", seed);
            tree.put("goal", goalX / Timeline.PIXELS_PER_POINT);
            return tree;
        }
        tree.put("tier", tierWord());
        tree.put("begins", course.timeline().phase(0).word());
        tree.put("finish", course.finish());
        tree.put("platforms", course.platforms().stream().map(Piece::toTree).toList());
        tree.put("hazards", course.hazards().stream().map(Piece::toTree).toList());
        tree.put("pickups", course.pickups().stream().map(Pickup::toTree).toList());
        return tree;
    }

    /** The goal of an endless course is left out: it moves a flag, and changes nothing that the runner meets. */
    @Override
    public String identity() {
        return isEndless()
                ? "endless " + seed
                : tierWord() + " " + course.timeline().phase(0).word() + " " + course.shape();
    }

    @Override
    public DuskReplay replay(Solution solution) {
        return new DuskReplay(this, (DuskSolution) solution);
    }

    private String tierWord() {
        return course.timeline().rises() ? RISING : course.timeline().tier(0).word();
    }
}
