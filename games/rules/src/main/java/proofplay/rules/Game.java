package proofplay.rules;

import java.util.List;
import proofplay.rules.tree.Value;

/** One game, as the platform sees it. Implementations are stateless and registered in {@link Games}. */
public interface Game {
    /** The word that files and routes use, in lower case. */
    String id();

    /** The name that people see. */
    String name();

    /** The newest file format. Every older one stays readable, and is played by the rules it was written for. */
    int format();

    /** What a win is measured by. Each has a leaderboard, and the first is the default. */
    List<Metric> metrics();

    /** The top-level keys of a level, beside those that every game shares. */
    List<String> levelKeys();

    /** The top-level keys of a solution, beside {@code format} and {@code game}. */
    List<String> solutionKeys();

    /** Reads and validates the game's part of a level, reporting what is wrong to the values of {@code file}. */
    Level readLevel(LevelInfo info, Value file);

    /** Reads the game's part of a solution. Whether it is legal is for {@link Level#verify} to say. */
    Solution readSolution(Value file);

    /** Whether other players' solutions stay hidden from those who have not yet beaten the level. */
    default boolean hidesSolutions() {
        return true;
    }

    /** Whether time stands still between a player's moves. Unproved par is then the best verified win, whoever found it. */
    default boolean isTurnBased() {
        return false;
    }

    /** The metrics that par has values for: the first, or the first few. */
    default List<Metric> parMetrics() {
        return metrics().subList(0, 1);
    }

    /** The ways to play that make their level from a seed. */
    default List<Mode> modes() {
        return List.of();
    }
}
