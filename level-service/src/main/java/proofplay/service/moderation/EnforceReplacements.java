package proofplay.service.moderation;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.service.jobs.RecurringJob;

/** Lifts the measures that a migration ended, which SQL alone cannot do: leaderboards and ratings have to be worked out again. */
@Component
class EnforceReplacements implements RecurringJob {
    private final AuditEntryRepository log;
    private final Measures measures;
    private final TransactionTemplate transaction;

    EnforceReplacements(AuditEntryRepository log, Measures measures, TransactionTemplate transaction) {
        this.log = log;
        this.measures = measures;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "enforce-replacements";
    }

    @Override
    public void run() {
        transaction.executeWithoutResult(status -> {
            measures.takeTurn();
            log.findReplacedButNotEnforced().forEach(measures::lift);
            log.markReplacedEnforced();
        });
    }
}
