package proofplay.service.solving;

import java.time.Clock;
import java.time.Duration;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.service.accounts.Accounts;
import proofplay.service.games.RulesChanged;
import proofplay.service.ids.AccountId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.TryLater;
import proofplay.service.publishing.StartersUploaded;
import proofplay.service.publishing.VersionPublished;

/**
 * Decides when each board is searched for par. Imports and upgrades go last. Starter levels are published last lesson first, so they are queued
 * together, in the order of their campaigns, by this job.
 */
@Component
class ParQueue implements Job {
    /** A search costs more than publishing does, so an import gets its levels listed first. */
    private static final Duration AFTER_AN_IMPORT = Duration.ofMinutes(2);

    private final FindPar findPar;
    private final StarterQueries starters;
    private final Accounts accounts;
    private final Jobs jobs;
    private final Clock clock;

    ParQueue(FindPar findPar, StarterQueries starters, Accounts accounts, Jobs jobs, Clock clock) {
        this.findPar = findPar;
        this.starters = starters;
        this.accounts = accounts;
        this.jobs = jobs;
        this.clock = clock;
    }

    @EventListener
    void published(VersionPublished event) {
        if (!event.newBoard() || starters.contains(event.before().id())) {
            return;
        }
        AccountId author = event.before().authorId();
        if (accounts.isImporting(author)) {
            jobs.addBulk(findPar, event.version().value(), author, AFTER_AN_IMPORT);
        } else {
            jobs.add(findPar, event.version().value(), author);
        }
    }

    @EventListener
    void rulesChanged(RulesChanged event) {
        jobs.addBulk(findPar, event.version().value(), AccountId.NOBODY, Duration.ZERO);
    }

    /** Each game's job has an id of its own, since a job that is added while its twin runs is dropped. */
    @EventListener
    void uploaded(StartersUploaded event) {
        jobs.add(this, Integer.toUnsignedLong(event.game().id().hashCode()), AccountId.NOBODY);
    }

    @Override
    public String name() {
        return "queue-starters-par";
    }

    @Override
    public void run(long id) {
        if (starters.anyPending()) {
            throw new TryLater(clock.instant().plusSeconds(1));
        }
        jobs.addAll(findPar, starters.unanalysed(), accounts.system());
    }
}
