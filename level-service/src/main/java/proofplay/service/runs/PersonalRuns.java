package proofplay.service.runs;

import java.util.List;
import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelCounters;

/** A player's runs and attempts. When they go, their records pass to the next best, and the levels' counters follow. */
@Component
class PersonalRuns implements PersonalData {
    private final PlayRepository plays;
    private final Rankings rankings;
    private final LevelCounters counters;

    PersonalRuns(PlayRepository plays, Rankings rankings, LevelCounters counters) {
        this.plays = plays;
        this.rankings = rankings;
        this.counters = counters;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "plays", "select level_id, starts, runs, first_at, cleared_at from play where account_id = :account");
        archive.addRows("runs", """
            select r.id, v.level_id, coalesce(r.version_number, v.number) as number, r.status, r.metrics, r.hinted, r.struck, r.solution::json, r.created_at
            from run r join level_version v on v.id = r.board_id where r.player_id = :account""");
    }

    @Override
    public void delete(AccountId account) {
        List<LevelId> tried = plays.triedBy(account);
        counters.lock(tried);
        rankings.deleteRunsOf(account);
        plays.deleteAllBy(account);
        counters.recount(tried);
    }
}
