package proofplay.api.wire;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What other members lose if levels are deleted.
 *
 * @param players how many others have played them
 * @param collections how many of their collections are left with a gap
 * @param remixes how many of their remixes lose the link to their source
 */
public record Losses(long players, long runs, long ratings, long comments, long collections, long remixes) {
    /** Such as "3 runs" and "1 rating". Empty if nobody loses anything. */
    public List<String> describe() {
        return Stream.of(
                        count(players, "player's progress", "players' progress"),
                        count(runs, "run on the leaderboards", "runs on the leaderboards"),
                        count(ratings, "rating", "ratings"),
                        count(comments, "comment", "comments"),
                        count(collections, "place in a collection", "places in collections"),
                        count(remixes, "remix's link to its source", "remixes' links to their source"))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> count(long count, String one, String many) {
        return count == 0 ? Optional.empty() : Optional.of(count + " " + (count == 1 ? one : many));
    }
}
