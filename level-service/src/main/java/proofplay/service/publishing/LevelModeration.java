package proofplay.service.publishing;

import java.time.Clock;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.ids.LevelId;

/** What moderation may do to a level. Each method does nothing to a level that is gone. */
@Service
@Transactional
public class LevelModeration {
    private final LevelRepository levels;
    private final Announcements announcements;
    private final Clock clock;

    LevelModeration(LevelRepository levels, Announcements announcements, Clock clock) {
        this.levels = levels;
        this.announcements = announcements;
        this.clock = clock;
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
        levels.findLockedById(id).ifPresent(level -> {
            level.set(flag, on);
            announcements.announceIfNew(level, clock.instant());
        });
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
