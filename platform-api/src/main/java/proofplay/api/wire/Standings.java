package proofplay.api.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of competition on one board, by one metric. In {@code records} and {@code frontier}, a rank is the place in that list.
 *
 * @param mine the caller's own place, if any
 * @param records each unhinted run that was the best of those when it was made, newest first
 * @param frontier the unhinted runs that no other of them equals or beats in every metric at once
 * @param solutionsOpen whether the caller may see the solutions of these runs
 */
public record Standings(
        long players,
        @Nullable LeaderboardEntry mine,
        List<LeaderboardEntry> records,
        List<LeaderboardEntry> frontier,
        boolean solutionsOpen) {}
