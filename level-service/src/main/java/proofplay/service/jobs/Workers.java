package proofplay.service.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slf4j.MDC;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import proofplay.api.RequestIds;
import proofplay.service.http.Sql;

/** Runs jobs and chores on db-scheduler. A job whose process died is run again, here or on another replica, within about ten seconds. */
@Component
class Workers {
    private static final Duration CHORE_INTERVAL = Duration.ofMinutes(5);

    private final Turns turns = new Turns();
    private final Sql sql;
    private final MeterRegistry meters;
    private final HikariDataSource database;
    private final Map<Lane, Scheduler> lanes = new EnumMap<>(Lane.class);

    Workers(HikariDataSource shared, Sql sql, Jobs queue, List<Job> jobs, List<Chore> chores, MeterRegistry meters) {
        this.sql = sql;
        this.meters = meters;
        database = leases(shared);
        meters.gauge("proofplay.jobs.waiting", queue, Jobs::backlog);
        for (Lane lane : Lane.values()) {
            SchedulerBuilder builder = Scheduler.create(
                            database,
                            jobs.stream()
                                    .filter(job -> job.lane() == lane)
                                    .<Task<?>>map(this::task)
                                    .toList())
                    .tableName(lane.table())
                    .serializer(Origin.FORM)
                    .threads(lane.workers)
                    .enablePriority()
                    .pollUsingLockAndFetch(0.5, 1)
                    .pollingInterval(Duration.ofMillis(500))
                    .heartbeatInterval(Duration.ofSeconds(1))
                    .missedHeartbeatsLimit(6)
                    .shutdownMaxWait(Duration.ofSeconds(1))
                    .failureLogging(LogLevel.WARN, false);
            if (lane == Lane.BACKGROUND) {
                builder.startTasks(chores.stream()
                        .map(chore -> Tasks.recurring(chore.name(), Schedules.fixedDelay(CHORE_INTERVAL))
                                .onFailure(retry(lane))
                                .execute((instance, context) -> chore.run()))
                        .toList());
            }
            lanes.put(lane, builder.build());
        }
    }

    @TransactionalEventListener
    void wake(Jobs.Added added) {
        Objects.requireNonNull(lanes.get(added.lane())).triggerCheckForDueExecutions();
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        lanes.values().forEach(Scheduler::start);
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        lanes.values().forEach(Scheduler::stop);
        database.close();
    }

    /**
     * Leases have connections of their own, so that busy requests cannot delay a heartbeat. They do not wait for the disk: if a crash loses one, the
     * job runs again.
     */
    private static HikariDataSource leases(HikariDataSource shared) {
        HikariDataSource own = new HikariDataSource();
        own.setJdbcUrl(shared.getJdbcUrl());
        own.setUsername(shared.getUsername());
        own.setPassword(shared.getPassword());
        own.setConnectionTimeout(shared.getConnectionTimeout());
        own.setConnectionInitSql("set synchronous_commit = off");
        own.setMaximumPoolSize(2);
        return own;
    }

    private Task<Origin> task(Job job) {
        return Tasks.custom(job.name(), Origin.class)
                .onFailure(retry(job.lane()))
                .execute((instance, context) -> {
                    Origin origin = instance.getData();
                    try (MDC.MDCCloseable request = RequestIds.use(origin.request())) {
                        boolean ran = turns.take(
                                job.lane(),
                                origin.account(),
                                () -> meters.timer("proofplay.jobs", "job", job.name())
                                        .record(() -> job.run(Long.parseLong(instance.getId()))));
                        return ran
                                ? new CompletionHandler.OnCompleteRemove<>()
                                : (done, operations) -> operations.reschedule(
                                        done, done.getTimeDone().plusSeconds(2));
                    }
                });
    }

    /** What failed is tried every two seconds for about a minute, which covers a restart, and then every half minute. */
    private <T> FailureHandler<T> retry(Lane lane) {
        return (failed, operations) -> {
            sql.update(
                    "update " + lane.table()
                            + " set last_error = left(?, 500) where task_name = ? and task_instance = ?",
                    failed.getCause()
                            .map(cause -> NestedExceptionUtils.getMostSpecificCause(cause)
                                    .toString())
                            .orElse("")
                            .replace('\0', ' '),
                    failed.getExecution().getTaskName(),
                    failed.getExecution().getId());
            operations.reschedule(
                    failed, failed.getTimeDone().plusSeconds(failed.getExecution().consecutiveFailures < 30 ? 2 : 30));
        };
    }
}
