package proofplay.service.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Runs jobs on db-scheduler. One that fails is tried again in two seconds; one whose process died, in about five. */
@Component
public class Jobs {
    private final Scheduler scheduler;
    private final Clock clock;

    Jobs(DataSource database, List<Job> jobs, Clock clock) {
        this.clock = clock;
        scheduler = Scheduler.create(
                        new TransactionAwareDataSourceProxy(database),
                        jobs.stream().<Task<?>>map(Jobs::task).toList())
                .threads(4)
                .pollingInterval(Duration.ofMillis(500))
                .heartbeatInterval(Duration.ofSeconds(1))
                .missedHeartbeatsLimit(4)
                .shutdownMaxWait(Duration.ofSeconds(3))
                .failureLogging(LogLevel.WARN, false)
                .build();
    }

    /** Adds a job within the caller's transaction: both are stored, or neither. */
    public void add(Job job, long id) {
        scheduler.scheduleIfNotExists(new TaskInstance<Void>(job.name(), String.valueOf(id)), clock.instant());
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.triggerCheckForDueExecutions();
            }
        });
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        scheduler.start();
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        scheduler.stop();
    }

    private static Task<Void> task(Job job) {
        return Tasks.oneTime(job.name())
                .onFailure((failed, operations) ->
                        operations.reschedule(failed, failed.getTimeDone().plusSeconds(2)))
                .execute((instance, context) -> job.run(Long.parseLong(instance.getId())));
    }
}
