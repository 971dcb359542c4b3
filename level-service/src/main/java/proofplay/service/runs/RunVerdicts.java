package proofplay.service.runs;

import static proofplay.api.text.English.mark;

import java.util.List;
import java.util.Map;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.verifier.VerifyResponse;
import proofplay.service.accounts.Accounts;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelCounters;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;

/** Gives runs their verdicts, and keeps the leaderboards in step with them, under the level's lock. */
@Service
@Transactional
public class RunVerdicts {
    private final RunRepository runs;
    private final LeaderboardRepository boards;
    private final MilestoneRepository milestones;
    private final PlayRepository plays;
    private final LevelFinder levels;
    private final Notifications notifications;
    private final ApplicationEventPublisher events;
    private final Accounts accounts;
    private final LevelCounters counters;
    private final InstalledGames games;

    RunVerdicts(
            RunRepository runs,
            LeaderboardRepository boards,
            MilestoneRepository milestones,
            PlayRepository plays,
            LevelFinder levels,
            Notifications notifications,
            ApplicationEventPublisher events,
            Accounts accounts,
            LevelCounters counters,
            InstalledGames games) {
        this.runs = runs;
        this.boards = boards;
        this.milestones = milestones;
        this.plays = plays;
        this.levels = levels;
        this.notifications = notifications;
        this.events = events;
        this.accounts = accounts;
        this.counters = counters;
        this.games = games;
    }

    /** Takes a run off the leaderboards, where its player's next best takes its place, or puts it back. */
    public void setStruck(RunId id, LevelId levelId, boolean struck) {
        levels.lock(levelId)
                .ifPresent(level -> runs.setStruck(id, struck).ifPresent(run -> {
                    boards.remove(run.boardId(), run.playerId());
                    boards.enterBest(games.get(level.gameId()), run.boardId(), run.playerId());
                    milestones.rebuild(List.of(run.boardId()));
                    plays.recount(List.of(level.id()), run.playerId());
                }));
    }

    /** Takes all of a player's runs off, those to come included, or puts back all but the ones that are {@code singled} out by measures of their own. */
    public void setAllStruck(AccountId player, boolean struck, List<RunId> singled) {
        accounts.setRunsStruck(player, struck);
        List<LevelId> tried = plays.triedBy(player);
        counters.lock(tried);
        milestones.rebuild(runs.setAllStruck(player, struck, singled));
        boards.reenterAll(player);
        plays.recount(tried, player);
    }

    void decide(RunId id, LevelId levelId, VerifyResponse answer) {
        Map<String, Long> metrics = answer.metrics();
        levels.lock(levelId)
                .ifPresent(level -> runs.decide(id, answer).ifPresent(run -> {
                    plays.ran(level, run.playerId(), metrics != null && !run.struck());
                    if (metrics != null) {
                        if (!run.struck()
                                && milestones.addIfUncovered(
                                        run.boardId(),
                                        new Frontier.Point(
                                                id.value(), Scores.of(games.get(level.gameId()), metrics)))) {
                            tellBeaten(level, id, run.playerId());
                            List<String> led = boards.metricsLedBy(games.get(level.gameId()), id);
                            if (!led.isEmpty()) {
                                events.publishEvent(new RecordSet(id, led));
                            }
                        }
                        boards.enterBest(games.get(level.gameId()), run.boardId(), run.playerId());
                        events.publishEvent(new RunAccepted(id));
                    }
                }));
    }

    /** Each holder of a record that the run beats is told once, however many they lose. */
    private void tellBeaten(LevelView level, RunId run, AccountId player) {
        boards.recordsBeatenBy(games.get(level.gameId()), run)
                .forEach(beaten -> notifications.tell(
                        beaten.playerId(),
                        new Message(
                                Notification.Kind.RECORD_BEATEN,
                                player,
                                mark("beat your record for {0}.", beaten.metrics()),
                                level.id())));
    }
}
