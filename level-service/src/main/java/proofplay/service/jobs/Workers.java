package proofplay.service.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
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
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.web.client.HttpServerErrorException;
import proofplay.api.RequestIds;
import proofplay.api.verifier.Requester;
import proofplay.service.ids.AccountId;
import proofplay.service.verifier.Requesters;

/** Runs jobs on db-scheduler. A job whose process died is run again, here or on another replica, within about ten seconds. */
@Component
class Workers {
    private static final Duration RECURRING_INTERVAL = Duration.ofMinutes(5);
    private static final Duration CONNECTION_TIMEOUT = Duration.ofSeconds(5);

    /**
     * Selects the jobs to lease, and then marks them. The library's default does both in one {@code update … where … in (select … limit)}, whose subquery
     * PostgreSQL may run once for each row. That leases a whole backlog, and every later job waits behind it, whatever its priority.
     */
    private static final JdbcCustomization LEASING = new PostgreSqlJdbcCustomization(true, false);

    private final AccountSlots slots = new AccountSlots();
    private final JobRepository stored;
    private final MeterRegistry meters;
    private final HikariDataSource database;
    private final Map<JobQueue, Scheduler> schedulers = new EnumMap<>(JobQueue.class);

    Workers(
            JdbcConnectionDetails shared,
            JobRepository stored,
            Jobs waiting,
            List<Job> jobs,
            List<RecurringJob> recurring,
            MeterRegistry meters) {
        this.stored = stored;
        this.meters = meters;
        database = leases(shared);
        meters.gauge("proofplay.jobs.waiting", waiting, all -> all.measured().waiting());
        meters.gauge("proofplay.jobs.awaited", waiting, all -> all.measured().awaited());
        for (JobQueue queue : JobQueue.values()) {
            SchedulerBuilder builder = Scheduler.create(
                            database,
                            jobs.stream()
                                    .filter(job -> job.queue() == queue)
                                    .<Task<?>>map(this::task)
                                    .toList())
                    .tableName(queue.table)
                    .jdbcCustomization(LEASING)
                    .serializer(Origin.FORM)
                    .threads(queue.workers)
                    .enablePriority()
                    .pollUsingLockAndFetch(0.5, 1)
                    .pollingInterval(Duration.ofMillis(500))
                    .heartbeatInterval(Duration.ofSeconds(1))
                    .missedHeartbeatsLimit(6)
                    .shutdownMaxWait(Duration.ofSeconds(1))
                    .failureLogging(LogLevel.WARN, false);
            if (queue == JobQueue.BACKGROUND) {
                builder.startTasks(recurring.stream()
                        .map(job -> Tasks.recurring(job.name(), Schedules.fixedDelay(RECURRING_INTERVAL))
                                .onFailure(retry(queue))
                                .execute((instance, context) -> job.run()))
                        .toList());
            }
            schedulers.put(queue, builder.build());
        }
    }

    @TransactionalEventListener
    void wake(Jobs.Added added) {
        Objects.requireNonNull(schedulers.get(added.queue())).triggerCheckForDueExecutions();
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        schedulers.values().forEach(Scheduler::start);
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        schedulers.values().forEach(Scheduler::stop);
        database.close();
    }

    /**
     * Leases have connections of their own, so that busy requests cannot delay a heartbeat. They do not wait for the disk: if a crash loses one, the
     * job runs again.
     */
    private static HikariDataSource leases(JdbcConnectionDetails shared) {
        HikariDataSource own = new HikariDataSource();
        own.setJdbcUrl(shared.getJdbcUrl());
        own.setUsername(shared.getUsername());
        own.setPassword(shared.getPassword());
        own.setConnectionTimeout(CONNECTION_TIMEOUT.toMillis());
        own.setConnectionInitSql("set synchronous_commit = off");
        own.setMaximumPoolSize(2);
        return own;
    }

    private Task<Origin> task(Job job) {
        return Tasks.custom(job.name(), Origin.class)
                .onFailure(retry(job.queue()))
                .execute((instance, context) -> {
                    Origin origin = instance.getData();
                    try (MDC.MDCCloseable request = RequestIds.use(origin.request())) {
                        boolean ran = slots.run(
                                job.queue(),
                                origin.account(),
                                () -> run(job, Long.parseLong(instance.getId()), origin));
                        return ran ? new CompletionHandler.OnCompleteRemove<>() : againShortly();
                    } catch (HttpServerErrorException.ServiceUnavailable verifierIsBusy) {
                        return againShortly();
                    } catch (TryLater later) {
                        return (done, operations) -> operations.reschedule(done, later.until);
                    }
                });
    }

    private void run(Job job, long id, Origin origin) {
        Requesters.runJob(
                new AccountId(origin.account()),
                job.queue() == JobQueue.BACKGROUND ? Requester.Kind.BACKGROUND : Requester.Kind.JOB,
                () -> meters.timer("proofplay.jobs", "job", job.name()).record(() -> job.run(id)));
    }

    /** For a job that got no slot, which is no failure. */
    private static CompletionHandler<Origin> againShortly() {
        return (done, operations) ->
                operations.reschedule(done, done.getTimeDone().plusSeconds(2));
    }

    /** What failed is tried every two seconds for about a minute, which covers a restart, and then every half minute. */
    private <T> FailureHandler<T> retry(JobQueue queue) {
        return (failed, operations) -> {
            stored.keepError(
                    queue,
                    failed.getExecution().getTaskName(),
                    failed.getExecution().getId(),
                    failed.getCause()
                            .map(cause -> NestedExceptionUtils.getMostSpecificCause(cause)
                                    .toString())
                            .orElse(""));
            operations.reschedule(
                    failed, failed.getTimeDone().plusSeconds(failed.getExecution().consecutiveFailures < 30 ? 2 : 30));
        };
    }
}
