package proofplay.service.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.rules.RunOrder;

/** An accepted run that is not struck, with the keys that the database sorts it by. */
record RankedRun(Game game, long board, long player, long id, Map<String, Long> metrics, boolean hinted) {
    /** How many parts follow the metrics in a sort key. */
    static final int TIE_BREAKS = 2;

    /** A run's place on one leaderboard. */
    record Key(long boardId, String metric, long playerId, long runId, List<Long> sortKey) {
        boolean isBefore(List<Long> other) {
            return compare(sortKey, other) < 0;
        }

        /** Whether its metrics alone put it first. */
        boolean beats(List<Long> other) {
            int metrics = sortKey.size() - TIE_BREAKS;
            return compare(sortKey.subList(0, metrics), other.subList(0, metrics)) < 0;
        }
    }

    /** The metrics in {@link RunOrder}, then unhinted before hinted, then the earlier. Ids rise with time, whichever run is verified first. */
    static List<Long> sortKey(RunOrder order, Map<String, Long> metrics, boolean hinted, long run) {
        return LongStream.concat(LongStream.of(order.key(metrics)), LongStream.of(hinted ? 1 : 0, run))
                .boxed()
                .toList();
    }

    static int compare(List<Long> one, List<Long> other) {
        return Arrays.compare(one.toArray(Long[]::new), other.toArray(Long[]::new));
    }

    /** One for each of the game's metrics, in their order. */
    List<Key> keys() {
        return game.metrics().stream().map(this::key).toList();
    }

    Frontier.Point point() {
        return new Frontier.Point(id, board, RunOrder.of(game).key(metrics));
    }

    private Key key(Metric metric) {
        return new Key(board, metric.id(), player, id, sortKey(RunOrder.by(game, metric), metrics, hinted, id));
    }
}
