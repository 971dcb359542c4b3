package proofplay.service.collections;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.community.Stage;
import proofplay.rules.Game;
import proofplay.rules.Medal;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CollectionId;

/** How a caller has fared with each level of a collection. */
@Service
class Progress {
    private final CollectionReading reading;
    private final ProgressQueries queries;
    private final InstalledGames games;

    Progress(CollectionReading reading, ProgressQueries queries, InstalledGames games) {
        this.reading = reading;
        this.queries = queries;
        this.games = games;
    }

    List<Stage> in(String id, @Nullable Caller caller) {
        CollectionId collection = new CollectionId(reading.visible(id, caller).id());
        Map<String, String> medals = medals(collection, Caller.idOf(caller));
        return queries.stages(collection, Caller.idOf(caller)).stream()
                .map(stage -> new Stage(
                        stage.position(), stage.level(), stage.version(), stage.beaten(), medals.get(stage.level())))
                .toList();
    }

    /** The player's medals, by level. Their best run by par's metrics is their entry on the default leaderboard. */
    Map<String, String> medals(CollectionId collection, AccountId player) {
        Map<String, String> firstMetrics = games.registry().all().stream()
                .collect(Collectors.toMap(
                        Game::id, game -> game.metrics().getFirst().id()));
        return queries.bestWins(collection, player, firstMetrics).stream()
                .collect(Collectors.toMap(
                        ProgressQueries.Win::level,
                        win -> Medal.of(games.get(win.game()), win.metrics(), win.par())
                                .word()));
    }
}
