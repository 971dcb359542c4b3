package proofplay.service.runs;

import static proofplay.api.text.English.mark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;

/** Keeps leaderboards, records and frontiers in step with the runs that stand. Callers hold the levels' locks. */
@Service
class Rankings {
    private final RunRepository runs;
    private final LeaderboardRepository boards;
    private final RecordRepository records;
    private final FrontierRepository frontiers;
    private final Notifications notifications;
    private final ApplicationEventPublisher events;

    Rankings(
            RunRepository runs,
            LeaderboardRepository boards,
            RecordRepository records,
            FrontierRepository frontiers,
            Notifications notifications,
            ApplicationEventPublisher events) {
        this.runs = runs;
        this.boards = boards;
        this.records = records;
        this.frontiers = frontiers;
        this.notifications = notifications;
        this.events = events;
    }

    private record Leaderboard(long board, String metric) {
        static Leaderboard of(RankedRun.Key key) {
            return new Leaderboard(key.boardId(), key.metric());
        }
    }

    /** Ranks a run that has just been accepted. */
    void add(LevelId level, RankedRun run) {
        if (!run.hinted()) {
            addRecords(level, run);
            frontiers.offer(run.point());
        }
        if (boards.enter(run.keys())) {
            events.publishEvent(new BestRunsChanged(List.of(new BoardId(run.board()))));
        }
    }

    /** Ranks a player afresh on the boards where runs of theirs were struck or restored. */
    void rerank(AccountId player, List<BoardId> changed) {
        Map<Leaderboard, RankedRun.Key> best = new HashMap<>();
        BinaryOperator<RankedRun.Key> better = (one, other) -> one.isBefore(other.sortKey()) ? one : other;
        runs.forEachRankedOf(
                player, changed, run -> run.keys().forEach(key -> best.merge(Leaderboard.of(key), key, better)));
        boards.remove(player, changed);
        boards.enter(best.values());
        rebuildRecords(changed);
        events.publishEvent(new BestRunsChanged(changed));
    }

    /** Deletes a player's runs. Their records pass to the next best. */
    void deleteRunsOf(AccountId player) {
        List<BoardId> entered = boards.boardsOf(player);
        List<BoardId> led = records.boardsLedBy(player);
        boards.remove(player, entered);
        runs.deleteAllBy(player);
        rebuildRecords(led);
        events.publishEvent(new BestRunsChanged(entered));
    }

    /** Each holder of a record that the run beats is told once, however many they lose. */
    private void addRecords(LevelId level, RankedRun run) {
        AccountId player = new AccountId(run.player());
        List<RankedRun.Key> keys = run.keys();
        List<RecordRepository.Rivals> rivals = records.rivalsOf(run);
        List<String> led = new ArrayList<>();
        Map<AccountId, List<String>> beaten = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            RankedRun.Key key = keys.get(i);
            RecordRepository.Rivals rival = rivals.get(i);
            if (rival.earlier() == null || key.isBefore(rival.earlier())) {
                records.add(key);
            }
            if (rival.held() == null || key.beats(rival.held())) {
                led.add(key.metric());
                if (rival.holder() != null && !rival.holder().equals(player)) {
                    beaten.computeIfAbsent(rival.holder(), holder -> new ArrayList<>())
                            .add(key.metric());
                }
            }
        }
        beaten.forEach((holder, metrics) -> notifications.tell(
                holder,
                new Message(
                        Notification.Kind.RECORD_BEATEN,
                        player,
                        mark("beat your record for {0}.", String.join(" and ", metrics)),
                        level,
                        new RunId(run.id()))));
        if (!led.isEmpty()) {
            events.publishEvent(new RecordSet(new RunId(run.id()), led));
        }
    }

    private void rebuildRecords(List<BoardId> changed) {
        Map<Leaderboard, RankedRun.Key> held = new HashMap<>();
        List<RankedRun.Key> history = new ArrayList<>();
        Map<Long, List<Frontier.Point>> points = new HashMap<>();
        runs.forEachFirstUnhinted(changed, run -> {
            points.computeIfAbsent(run.board(), board -> new ArrayList<>()).add(run.point());
            for (RankedRun.Key key : run.keys()) {
                RankedRun.Key before = held.get(Leaderboard.of(key));
                if (before == null || key.isBefore(before.sortKey())) {
                    held.put(Leaderboard.of(key), key);
                    history.add(key);
                }
            }
        });
        records.replace(changed, history);
        frontiers.replace(
                changed,
                points.values().stream()
                        .flatMap(all -> Frontier.of(all).stream())
                        .toList());
    }
}
