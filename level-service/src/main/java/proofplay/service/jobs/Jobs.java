package proofplay.service.jobs;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.TOO_MANY_REQUESTS;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import proofplay.api.RequestIds;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;

/** The stored queue of jobs. The more jobs an account has waiting, the further back its next one goes, so that a flood delays only its sender. */
@Component
public class Jobs {
    private static final int MOST_FOR_ONE = 200;
    private static final int MOST_IN_ALL = 20_000;
    /** Below that of chores. */
    private static final int FIRST_PRIORITY = 80;

    private final Sql sql;
    private final ApplicationEventPublisher events;

    Jobs(Sql sql, ApplicationEventPublisher events) {
        this.sql = sql;
        this.events = events;
    }

    private volatile long backlog;

    /** Told within the transaction that adds a job. */
    record Added(Lane lane) {}

    /** Adds a job within the caller's transaction: both are stored, or neither. Returns how many the account had waiting in its lane. */
    public long add(Job job, long id, long account) {
        long waiting = sql.number(
                """
    with own as (select count(*) as waiting from %1$s where account_id = :account), added as (
        insert into %1$s (task_name, task_instance, execution_time, picked, version, priority, account_id, task_data)
        select :name, :id, now(), false, 1, greatest(0, :first - waiting), :account, :origin from own on conflict do nothing)
    select waiting from own""".formatted(job.lane().table()),
                Map.of(
                        "name",
                        job.name(),
                        "id",
                        String.valueOf(id),
                        "account",
                        account,
                        "first",
                        FIRST_PRIORITY,
                        "origin",
                        Origin.FORM.serialize(new Origin(account, RequestIds.current()))));
        events.publishEvent(new Added(job.lane()));
        return waiting;
    }

    /** Adds a job that a member asks for, or refuses if they or the whole site have too many waiting. */
    public void admit(Job job, long id, long account) {
        if (backlog > MOST_IN_ALL) {
            throw new Refusal(SERVICE_UNAVAILABLE, "The verifier has too much waiting. Try again shortly.")
                    .retryAfter(30);
        }
        if (add(job, id, account) >= MOST_FOR_ONE) {
            throw new Refusal(
                            TOO_MANY_REQUESTS,
                            "You have " + MOST_FOR_ONE
                                    + " things waiting to be verified, which is the limit. Try again shortly.")
                    .retryAfter(10);
        }
    }

    /** How many jobs someone is waiting for. */
    public long waiting() {
        return sql.number(Stream.of(Lane.values())
                .filter(lane -> lane != Lane.BACKGROUND)
                .map(lane -> "(select count(*) from " + lane.table() + ")")
                .collect(Collectors.joining(" + ", "select ", "")));
    }

    /** The same, as it was a moment ago. */
    long backlog() {
        return backlog;
    }

    @Scheduled(fixedDelay = 2000)
    void measure() {
        try {
            backlog = waiting();
        } catch (DataAccessException databaseIsDown) {
            backlog = 0;
        }
    }

    public List<SiteStatus.FailedJob> failed() {
        return sql.list(SiteStatus.FailedJob.class, """
    select task_name as name, task_instance as id, consecutive_failures as failures, last_error as error,
        execution_time as next_try
    from job where consecutive_failures > 0 order by consecutive_failures desc, task_instance limit 100""");
    }

    /** Brings a job's next try forward to now, and says whether there is such a job. */
    public boolean retry(String name, String id) {
        return Stream.of(Lane.values())
                .anyMatch(lane -> sql.update(
                                "update " + lane.table()
                                        + " set execution_time = now() where task_name = ? and task_instance = ?",
                                name,
                                id)
                        > 0);
    }
}
