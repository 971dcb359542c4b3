package proofplay.service.admin;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.LevelFinder;

/** Re-verifies every published version from one id on. Each job adds the next, so the queue stays short however many there are. */
@Component
class ReverifyAll implements Job {
    private final LevelFinder levels;
    private final Reverify reverify;
    private final Jobs jobs;
    private final TransactionTemplate transaction;

    ReverifyAll(LevelFinder levels, Reverify reverify, Jobs jobs, TransactionTemplate transaction) {
        this.levels = levels;
        this.reverify = reverify;
        this.jobs = jobs;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "reverify-all";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.ADMIN;
    }

    @Override
    public void run(long from) {
        levels.firstPublishedFrom(new VersionId(from)).ifPresent(version -> {
            reverify.run(version.value());
            transaction.executeWithoutResult(status -> jobs.add(this, version.value() + 1, AccountId.NOBODY));
        });
    }

    /** How many versions still wait to be re-verified. */
    long remaining() {
        Long from = jobs.waiting(this).lowestId();
        return jobs.waiting(reverify).count() + (from == null ? 0 : levels.countPublishedFrom(new VersionId(from)));
    }
}
