package proofplay.service.browsing;

import static org.springframework.http.HttpStatus.BAD_REQUEST;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSummary;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelSummaries;
import proofplay.service.publishing.LevelView;

/** Chooses what to play after a level: one of the same game that the player has neither made nor beaten. docs/ranking.md gives the order. */
@Service
class NextLevels {
    private static final int MOST_SKIPPED = 200;

    private final NextLevelQueries queries;
    private final LevelSummaries summaries;

    NextLevels(NextLevelQueries queries, LevelSummaries summaries) {
        this.queries = queries;
        this.summaries = summaries;
    }

    /** One level, or none if none is left. {@code skip} has the ids of those that a visitor has beaten. */
    List<LevelSummary> after(LevelView level, List<String> skip, @Nullable Caller caller) {
        if (skip.size() > MOST_SKIPPED) {
            throw new Refusal(BAD_REQUEST, "At most {0} levels can be skipped.", MOST_SKIPPED);
        }
        List<LevelId> passed = Stream.concat(
                        Stream.of(level.id()), skip.stream().flatMap(typed -> LevelId.parse(typed).stream()))
                .toList();
        List<Difficulty> bands = fitting(summaries.of(level, caller).plays().difficulty());
        return summaries.of(queries.first(level, bands, passed, Caller.idOf(caller)), caller);
    }

    /** The same band first, then the nearest, the harder before the easier. */
    private static List<Difficulty> fitting(Difficulty played) {
        return switch (played) {
            case UNRATED, EASY ->
                List.of(Difficulty.EASY, Difficulty.MEDIUM, Difficulty.UNRATED, Difficulty.HARD, Difficulty.FIENDISH);
            case MEDIUM ->
                List.of(Difficulty.MEDIUM, Difficulty.HARD, Difficulty.EASY, Difficulty.UNRATED, Difficulty.FIENDISH);
            case HARD ->
                List.of(Difficulty.HARD, Difficulty.FIENDISH, Difficulty.MEDIUM, Difficulty.UNRATED, Difficulty.EASY);
            case FIENDISH ->
                List.of(Difficulty.FIENDISH, Difficulty.HARD, Difficulty.MEDIUM, Difficulty.UNRATED, Difficulty.EASY);
        };
    }
}
