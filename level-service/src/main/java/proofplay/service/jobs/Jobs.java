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

    /** Below the priority of recurring jobs. */
    private static final JobRepository.Priorities ORDINARY = new JobRepository.Priorities(80, 0);

    private static final JobRepository.Priorities BULK = new JobRepository.Priorities(-1, Short.MIN_VALUE);
    private static final Counts NONE = new Counts(0, 0);

    private final JobRepository stored;
    private final ApplicationEventPublisher events;
    private volatile Counts measured = NONE;

    Jobs(JobRepository stored, ApplicationEventPublisher events) {
        this.stored = stored;
        this.events = events;
    }

    /** Told within the transaction that adds a job. */
    record Added(JobQueue queue) {}

    /** All jobs that wait or run, and those of them that a member awaits a verdict from. */
    public record Counts(long waiting, long awaited) {}

    /** The waiting jobs of one kind. */
    public record Waiting(long count, @Nullable Long lowestId) {}

    /** Adds a job within the caller's transaction: both are stored, or neither. Returns how many the account had waiting in its queue. */
    public long add(Job job, long id, AccountId account) {
        return addAll(job, new long[] {id}, account);
    }

    public long addAll(Job job, long[] ids, AccountId account) {
        events.publishEvent(new Added(job.queue()));
        return store(job, ids, account, ORDINARY, Duration.ZERO);
    }

    /** Adds one job of very many, as of an import. It runs only while its queue has no ordinary job that is due. */
    public void addBulk(Job job, long id, AccountId account, Duration delay) {
        store(job, new long[] {id}, account, BULK, delay);
    }

    /** Adds a job that a member asks for, or refuses if they or the whole site have too many waiting. */
    public void addWithinLimits(Job job, long id, AccountId account) {
        if (measured.awaited() > MOST_IN_ALL) {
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

    public Counts counts() {
        return stored.count();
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

    /** The counts of a moment ago. */
    Counts measured() {
        return measured;
    }

    @Scheduled(fixedDelay = 2000)
    void measure() {
        try {
            measured = counts();
        } catch (DataAccessException databaseIsDown) {
            measured = NONE;
        }
    }

    private long store(Job job, long[] ids, AccountId account, JobRepository.Priorities priorities, Duration delay) {
        return stored.add(job, ids, new Origin(account.value(), RequestIds.current()), priorities, delay);
    }
}
