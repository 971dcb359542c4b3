package proofplay.service.runs;

import java.util.List;
import java.util.Map;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.verifier.VerifyResponse;
import proofplay.rules.Game;
import proofplay.service.accounts.Accounts;
import proofplay.service.games.InstalledGames;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.publishing.LevelCounters;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;

/** Gives runs their verdicts, and keeps the leaderboards in step with them, under the level's lock. */
@Service
@Transactional
public class RunVerdicts {
    private final RunRepository runs;
    private final Rankings rankings;
    private final PlayRepository plays;
    private final LevelFinder levels;
    private final ApplicationEventPublisher events;
    private final Accounts accounts;
    private final LevelCounters counters;
    private final InstalledGames games;

    RunVerdicts(
            RunRepository runs,
            Rankings rankings,
            PlayRepository plays,
            LevelFinder levels,
            ApplicationEventPublisher events,
            Accounts accounts,
            LevelCounters counters,
            InstalledGames games) {
        this.runs = runs;
        this.rankings = rankings;
        this.plays = plays;
        this.levels = levels;
        this.events = events;
        this.accounts = accounts;
        this.counters = counters;
        this.games = games;
    }

    /** Takes a run off the leaderboards, where its player's next best takes its place, or puts it back. */
    public void setStruck(RunId id, LevelId levelId, boolean struck) {
        levels.lock(levelId)
                .ifPresent(level -> runs.setStruck(id, struck).ifPresent(run -> {
                    rankings.rerank(run.playerId(), List.of(run.boardId()));
                    plays.recount(List.of(level.id()), run.playerId());
                }));
    }

    /** Takes all of a player's runs off, those to come included, or puts back all but the ones that are {@code singled} out by measures of their own. */
    public void setAllStruck(AccountId player, boolean struck, List<RunId> singled) {
        accounts.setRunsStruck(player, struck);
        List<LevelId> tried = plays.triedBy(player);
        counters.lock(tried);
        rankings.rerank(player, runs.setAllStruck(player, struck, singled));
        plays.recount(tried, player);
    }

    void decide(RunId id, RunRepository.Pending pending, VerifyResponse answer) {
        levels.lock(pending.levelId()).ifPresent(level -> decide(id, level, pending.opened(), answer));
    }

    private void decide(RunId id, LevelView level, List<OpenedSolution> opened, VerifyResponse answer) {
        Game game = games.get(level.gameId());
        Map<String, Long> metrics = answer.metrics();
        boolean marked = metrics != null && opened.stream().anyMatch(solution -> solution.marks(game, metrics));
        runs.decide(id, answer, marked).ifPresent(run -> {
            plays.ran(level, run.playerId(), metrics != null && !run.struck());
            if (metrics == null) {
                return;
            }
            if (!run.struck()) {
                rankings.add(
                        level.id(),
                        new RankedRun(
                                game,
                                run.boardId().value(),
                                run.playerId().value(),
                                id.value(),
                                metrics,
                                run.hinted()));
            }
            events.publishEvent(new RunAccepted(id));
        });
    }
}
