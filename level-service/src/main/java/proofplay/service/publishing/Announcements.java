package proofplay.service.publishing;

import java.time.Instant;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import proofplay.service.notifications.Notifications;

/** Dates a level, and tells its author's followers, the first time that it is listed. */
@Component
class Announcements {
    private final LevelCounters counters;
    private final Notifications notifications;
    private final ApplicationEventPublisher events;

    Announcements(LevelCounters counters, Notifications notifications, ApplicationEventPublisher events) {
        this.counters = counters;
        this.notifications = notifications;
        this.events = events;
    }

    /** The level counts as new from {@code date}. */
    void announceIfNew(Level level, Instant date) {
        if (level.markFirstListed(date)) {
            counters.recount(List.of(level.getId()));
            notifications.tellFollowers(level.view().authorId(), level.getId());
            events.publishEvent(new LevelListed(level.getId()));
        }
    }
}
