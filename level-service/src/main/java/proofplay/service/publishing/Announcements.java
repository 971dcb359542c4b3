package proofplay.service.publishing;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import proofplay.service.accounts.Accounts;
import proofplay.service.ids.AccountId;
import proofplay.service.notifications.Notifications;
import proofplay.service.storage.AdvisoryLocks;

/** Dates a level, and tells its author's followers and the webhooks, the first time that it is listed. An import is told of once, and not for each level. */
@Component
class Announcements {
    /** So many levels of one author within the window count as an import from then on, whatever program sends them. */
    private static final int BURST = 10;

    private static final Duration BURST_WINDOW = Duration.ofMinutes(15);

    /** Longer than the minute between two uploads at the pace of the rate limit. */
    private static final Duration QUIET_AFTER_BURST = Duration.ofSeconds(90);

    private static final Duration QUIET_AFTER_IMPORT = Duration.ofSeconds(15);

    private final LevelCounters counters;
    private final AnnouncementQueries queries;
    private final Accounts accounts;
    private final AdvisoryLocks locks;
    private final Notifications notifications;
    private final ApplicationEventPublisher events;

    Announcements(
            LevelCounters counters,
            AnnouncementQueries queries,
            Accounts accounts,
            AdvisoryLocks locks,
            Notifications notifications,
            ApplicationEventPublisher events) {
        this.counters = counters;
        this.queries = queries;
        this.accounts = accounts;
        this.locks = locks;
        this.notifications = notifications;
        this.events = events;
    }

    /** The level counts as new from {@code date}. */
    void announceIfNew(Level level, Instant date) {
        if (!level.markFirstListed(date)) {
            return;
        }
        counters.recount(List.of(level.getId()));
        AccountId author = level.view().authorId();
        boolean importing = accounts.publishesInBulk(author);
        if (importing) {
            // Or two levels that are listed at once would each count as the first.
            locks.lock("announcements of " + author);
        }
        int recent = queries.countListedSince(author, level.getId(), date.minus(BURST_WINDOW), BURST);
        boolean oneOfMany = importing || recent == BURST;
        if (!oneOfMany || recent == 0) {
            notifications.tellFollowers(author, level.getId());
        }
        events.publishEvent(
                oneOfMany
                        ? new LevelImported(level.getId(), author, importing ? QUIET_AFTER_IMPORT : QUIET_AFTER_BURST)
                        : new LevelListed(level.getId()));
    }
}
