package proofplay.service.jobs;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.TOO_MANY_REQUESTS;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import proofplay.api.RequestIds;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;

/** The stored queue of jobs. The more jobs an account has waiting, the further back its next one goes, so that a flood delays only its sender. */
@Service
public class Jobs {
    private static final int MOST_FOR_ONE = 200;
    private static final int MOST_IN_ALL = 20_000;

    /** Below that of recurring jobs. */
    private static final int FIRST_PRIORITY = 80;

    private final JobRepository stored;
    private final ApplicationEventPublisher events;
    private volatile long backlog;

    Jobs(JobRepository stored, ApplicationEventPublisher events) {
        this.stored = stored;
        this.events = events;
    }

    /** Told within the transaction that adds a job. */
    record Added(JobQueue queue) {}

    /** The waiting jobs of one kind. */
    public record Waiting(long count, @Nullable Long lowestId) {}

    /** Adds a job within the caller's transaction: both are stored, or neither. Returns how many the account had waiting in its queue. */
    public long add(Job job, long id, AccountId account) {
        return addAll(job, new long[] {id}, account);
    }

    public long addAll(Job job, long[] ids, AccountId account) {
        events.publishEvent(new Added(job.queue()));
        return store(job, ids, account, Duration.ZERO);
    }

    public void addLater(Job job, long id, AccountId account, Duration delay) {
        store(job, new long[] {id}, account, delay);
    }

    /** Adds a job that a member asks for, or refuses if they or the whole site have too many waiting. */
    public void addWithinLimits(Job job, long id, AccountId account) {
        if (backlog > MOST_IN_ALL) {
            throw new Refusal(SERVICE_UNAVAILABLE, "The verifier has too much waiting. Try again shortly.")
                    .retryAfter(30);
        }
        if (add(job, id, account) >= MOST_FOR_ONE) {
            throw new Refusal(
                            TOO_MANY_REQUESTS,
                            "You have {0} things waiting to be verified, which is the limit. Try again shortly.",
                            MOST_FOR_ONE)
                    .retryAfter(10);
        }
    }

    /** How many jobs someone is waiting for. */
    public long waiting() {
        return stored.countAwaited();
    }

    public Waiting waiting(Job job) {
        return stored.waiting(job);
    }

    public List<SiteStatus.FailedJob> failed() {
        return stored.failed();
    }

    /** Brings a job's next try forward to now, and says whether there is such a job. */
    public boolean retry(String name, String id) {
        return stored.makeDue(name, id);
    }

    /** How many jobs someone was waiting for a moment ago. */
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

    private long store(Job job, long[] ids, AccountId account, Duration delay) {
        return stored.add(job, ids, new Origin(account.value(), RequestIds.current()), FIRST_PRIORITY, delay);
    }
}
