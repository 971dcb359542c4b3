package proofplay.service.jobs;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.service.storage.ExpiringData;

/** Has every feature delete what has expired. */
@Component
class Sweep implements RecurringJob {
    private final List<ExpiringData> features;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Sweep(List<ExpiringData> features, TransactionTemplate transaction, Clock clock) {
        this.features = features;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public void run() {
        features.forEach(data -> transaction.executeWithoutResult(status -> data.deleteExpired(clock.instant())));
    }
}
