package proofplay.service.collections;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.springframework.stereotype.Service;
import proofplay.rules.GameRegistry;
import proofplay.rules.Medal;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;

/** A player's medals on a collection's playable levels, by level. Their best run by par's metrics is their entry on the default leaderboard. */
@Service
class Medals {
    private final ProgressQueries queries;
    private final InstalledGames games;

    Medals(ProgressQueries queries, InstalledGames games) {
        this.queries = queries;
        this.games = games;
    }

    Map<String, String> in(CollectionId collection, AccountId player) {
        return between(collection, player, 1, Integer.MAX_VALUE);
    }

    /** From one position to another, both included. */
    Map<String, String> between(CollectionId collection, AccountId player, int from, int to) {
        if (player.equals(AccountId.NOBODY)) {
            return Map.of();
        }
        GameRegistry registry = games.registry();
        return queries.bestWins(collection, player, from, to, games.defaultMetrics()).stream()
                .collect(toMap(
                        ProgressQueries.Win::level,
                        win -> Medal.of(registry.find(win.game()).orElseThrow(), win.metrics(), win.par())
                                .word()));
    }
}
