package proofplay.service.publishing;

import java.time.Clock;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Stores a level's next version, on the board of an earlier one if their playable content is exactly the same. */
@Component
class Versions {
    private final LevelVersionRepository versions;
    private final LevelQueries queries;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Versions(LevelVersionRepository versions, LevelQueries queries, ApplicationEventPublisher events, Clock clock) {
        this.versions = versions;
        this.queries = queries;
        this.events = events;
        this.clock = clock;
    }

    /** It waits for its verdict. One that comes with no solution takes the one that proved its board before. The caller holds the level's lock. */
    LevelVersion add(Level level, Upload upload) {
        LevelVersion version = level.addVersion(upload, clock.instant());
        Optional<LevelQueries.Twin> twin =
                version.number() == 1 ? Optional.empty() : queries.twin(level.getId(), upload);
        twin.ifPresent(earlier -> version.shareBoard(earlier.board(), earlier.proof()));
        versions.save(version);
        twin.filter(earlier -> earlier.proof() != null)
                .ifPresent(earlier -> events.publishEvent(new BoardReused(version.id(), earlier.version())));
        return version;
    }
}
