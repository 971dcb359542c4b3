package proofplay.service.moderation;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;
import proofplay.service.jobs.RecurringJob;
import proofplay.service.publishing.LevelFinder;

/** Works out the pieces of levels that an earlier release stored in another form, for a minute at a time, so that other background work gets its turn. */
@Component
class RefreshPieces implements RecurringJob {
    private static final Duration TURN = Duration.ofMinutes(1);
    private static final int BATCH = 200;

    private final LookAlikeRepository stored;
    private final LevelFinder levels;
    private final Clock clock;

    RefreshPieces(LookAlikeRepository stored, LevelFinder levels, Clock clock) {
        this.stored = stored;
        this.levels = levels;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "refresh-pieces";
    }

    @Override
    public void run() {
        Instant end = clock.instant().plus(TURN);
        List<LookAlikeRepository.Outdated> batch;
        do {
            batch = stored.outdated(BATCH);
            batch.forEach(level -> levels.files(level.version())
                    .ifPresent(files -> stored.refresh(level.levelId(), Pieces.of(levels.parse(files)))));
        } while (!batch.isEmpty() && clock.instant().isBefore(end));
    }
}
