package proofplay.service.admin;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.Lane;

/** Re-verifies every published version from one id on. Each job adds the next, so the queue stays short however many there are. */
@Component
class ReverifyAll implements Job {
    private final Sql sql;
    private final Reverify reverify;
    private final Jobs jobs;
    private final TransactionTemplate transaction;

    ReverifyAll(Sql sql, Reverify reverify, Jobs jobs, TransactionTemplate transaction) {
        this.sql = sql;
        this.reverify = reverify;
        this.jobs = jobs;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "reverify-all";
    }

    @Override
    public Lane lane() {
        return Lane.BACKGROUND;
    }

    @Override
    public void run(long from) {
        sql.value(Long.class, "select min(id) from level_version where id >= ? and status = 'published'", from)
                .ifPresent(id -> {
                    reverify.run(id);
                    transaction.executeWithoutResult(status -> jobs.add(this, id + 1, 0));
                });
    }

    /** How many versions still wait to be re-verified. */
    long remaining() {
        return sql.number("""
    select (select count(*) from background_job where task_name = ?) + (select count(*) from level_version
        where status = 'published' and id >= (select min(task_instance::bigint) from background_job where task_name = ?))""", reverify.name(), name());
    }
}
