package proofplay.service.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.http.Sql;

/** Runs jobs and chores on db-scheduler. A job whose process died is run again within about five seconds. */
@Component
public class Jobs implements SmartInitializingSingleton {
    private static final String QUICK = "quick_job";
    private static final String SLOW = "slow_job";
    private static final Duration CHORE_INTERVAL = Duration.ofMinutes(5);

    private final DataSource database;
    private final Sql sql;
    private final ObjectProvider<Job> jobs;
    private final ObjectProvider<Chore> chores;
    private final Clock clock;

    Jobs(DataSource database, Sql sql, ObjectProvider<Job> jobs, ObjectProvider<Chore> chores, Clock clock) {
        this.database = database;
        this.sql = sql;
        this.jobs = jobs;
        this.chores = chores;
        this.clock = clock;
    }

    private final Map<String, Scheduler> queues = new HashMap<>();

    @Override
    public void afterSingletonsInstantiated() {
        queues.put(QUICK, queue(QUICK).threads(8).build());
        queues.put(
                SLOW,
                queue(SLOW)
                        .threads(2)
                        .startTasks(chores.stream()
                                .map(chore -> Tasks.recurring(chore.name(), Schedules.fixedDelay(CHORE_INTERVAL))
                                        .execute((instance, context) -> chore.run()))
                                .toList())
                        .build());
    }

    /** Adds a job within the caller's transaction: both are stored, or neither. */
    public void add(Job job, long id) {
        Scheduler queue = Objects.requireNonNull(queues.get(table(job)));
        queue.scheduleIfNotExists(new TaskInstance<Void>(job.name(), String.valueOf(id)), clock.instant());
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                queue.triggerCheckForDueExecutions();
            }
        });
    }

    /** How many jobs wait or run. Chores do not count. */
    public long waiting() {
        return sql.number("select count(*) from job where task_instance <> ?", RecurringTask.INSTANCE);
    }

    public List<SiteStatus.FailedJob> failed() {
        return sql.list(SiteStatus.FailedJob.class, """
    select task_name as name, task_instance as id, consecutive_failures as failures, last_error as error,
        execution_time as next_try
    from job where consecutive_failures > 0 order by consecutive_failures desc, task_instance limit 100""");
    }

    /** Brings a job's next try forward to now, and says whether there is such a job. */
    public boolean retry(String name, String id) {
        return queues.keySet().stream()
                .anyMatch(table -> sql.update(
                                "update " + table
                                        + " set execution_time = now() where task_name = ? and task_instance = ?",
                                name,
                                id)
                        > 0);
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        queues.values().forEach(Scheduler::start);
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        queues.values().forEach(Scheduler::stop);
    }

    private SchedulerBuilder queue(String table) {
        return Scheduler.create(
                        new TransactionAwareDataSourceProxy(database),
                        jobs.stream()
                                .filter(job -> table(job).equals(table))
                                .<Task<?>>map(this::task)
                                .toList())
                .tableName(table)
                .pollingInterval(Duration.ofMillis(500))
                .heartbeatInterval(Duration.ofSeconds(1))
                .missedHeartbeatsLimit(4)
                .shutdownMaxWait(Duration.ofSeconds(1))
                .failureLogging(LogLevel.WARN, false);
    }

    /** A failed job is tried every two seconds for about a minute, which covers a restart, and then every half minute. */
    private Task<Void> task(Job job) {
        return Tasks.oneTime(job.name())
                .onFailure((failed, operations) -> {
                    sql.update(
                            "update " + table(job)
                                    + " set last_error = left(?, 500) where task_name = ? and task_instance = ?",
                            failed.getCause()
                                    .map(Throwable::toString)
                                    .orElse("")
                                    .replace('\0', ' '),
                            job.name(),
                            failed.getExecution().getId());
                    operations.reschedule(
                            failed,
                            failed.getTimeDone().plusSeconds(failed.getExecution().consecutiveFailures < 30 ? 2 : 30));
                })
                .execute((instance, context) -> job.run(Long.parseLong(instance.getId())));
    }

    private static String table(Job job) {
        return job.isSlow() ? SLOW : QUICK;
    }
}
