package proofplay.service.publishing;

import java.time.Clock;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.ids.LevelId;

/** What moderation may do to a level. Of a deleted one, only its hiding is still noted. */
@Service
@Transactional
public class LevelModeration {
    private final LevelRepository levels;
    private final Announcements announcements;
    private final Clock clock;
    private final DeletedBoardRepository deleted;
    private final ApplicationEventPublisher events;

    LevelModeration(
            LevelRepository levels,
            Announcements announcements,
            Clock clock,
            DeletedBoardRepository deleted,
            ApplicationEventPublisher events) {
        this.levels = levels;
        this.announcements = announcements;
        this.clock = clock;
        this.deleted = deleted;
        this.events = events;
    }

    /** The states that measures put a level in. */
    public enum Flag {
        HIDDEN,
        HELD,
        PICKED,
        COMMENTS_LOCKED,
        ART_REMOVED
    }

    public void set(LevelId id, Flag flag, boolean on) {
        Optional<Level> found = levels.findLockedById(id);
        found.ifPresent(level -> {
            if (flag == Flag.PICKED && on && !level.isPicked()) {
                events.publishEvent(new LevelPicked(id));
            }
            level.set(flag, on);
            announcements.announceIfNew(level, clock.instant());
        });
        if (found.isEmpty() && flag == Flag.HIDDEN) {
            deleted.setHidden(id, on);
        }
    }

    /** Holds a level for review unless another of its author's has been accepted, and says whether it did. */
    public boolean holdIfFirst(LevelView level) {
        boolean first = !levels.hasAcceptedBesides(level.authorId(), level.id());
        if (first) {
            set(level.id(), Flag.HELD, true);
        }
        return first;
    }
}
