package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.files.InvalidFileException;
import proofplay.api.files.LevelWording;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.VersionStatus;
import proofplay.rules.LevelInfo;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;

/** What an author changes of a level without touching its board. */
@Service
@Transactional
class LevelEditing {
    private final LevelRepository levels;
    private final LevelFinder finder;
    private final LevelVersionRepository stored;
    private final Versions versions;
    private final VersionVerdicts verdicts;
    private final ThumbnailRepository thumbnails;
    private final Claims claims;
    private final Announcements announcements;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    LevelEditing(
            LevelRepository levels,
            LevelFinder finder,
            LevelVersionRepository stored,
            Versions versions,
            VersionVerdicts verdicts,
            ThumbnailRepository thumbnails,
            Claims claims,
            Announcements announcements,
            ApplicationEventPublisher events,
            Clock clock) {
        this.levels = levels;
        this.finder = finder;
        this.stored = stored;
        this.versions = versions;
        this.verdicts = verdicts;
        this.thumbnails = thumbnails;
        this.claims = claims;
        this.announcements = announcements;
        this.events = events;
        this.clock = clock;
    }

    LevelView change(Caller author, String id, LevelChanges changes) {
        Level level = levels.own(author, id, mark("change"));
        boolean wasOffered = level.view().isOffered();
        level.changeSettings(changes);
        if (!wasOffered && level.view().isOffered()) {
            claims.open(level.view(), author);
            if (level.view().publishedNumber() != null) {
                events.publishEvent(new LevelOpened(level.view()));
            }
        }
        if (changes.hasDetails()) {
            reword(level, changes, author);
        }
        announcements.announceIfNew(level, clock.instant());
        return level.view();
    }

    /** The new words make a version, so that its file holds them and the old ones are kept. Its board is proved already. */
    private void reword(Level level, LevelChanges changes, Caller author) {
        Integer number = level.view().publishedNumber();
        if (number == null) {
            throw new Refusal(
                    CONFLICT, "This level has no published version yet, so its details come with the next upload.");
        }
        VersionFiles newest = finder.files(
                        finder.version(level.getId().value(), number, author).id())
                .orElseThrow();
        proofplay.rules.Level before = finder.parse(newest);
        proofplay.rules.Level after = reworded(before, changes);
        if (after.info().equals(before.info())) {
            return;
        }
        if (stored.existsByLevelIdAndStatus(level.getId(), VersionStatus.PENDING)) {
            throw new Refusal(
                    CONFLICT,
                    "A new version of this level is being verified. Change the details once it has its verdict.");
        }
        LevelVersion version = versions.add(level, Upload.of(newest, after, changelog(before.info(), after.info())));
        thumbnails.copy(newest.id(), version.id());
        verdicts.makeNewest(level, version, after);
    }

    private static proofplay.rules.Level reworded(proofplay.rules.Level level, LevelChanges changes) {
        try {
            return LevelWording.change(level, changes.title(), changes.description(), changes.tags());
        } catch (InvalidFileException e) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The details are not valid: {0}", String.valueOf(e.getMessage()))
                    .with("errors", e.errors());
        }
    }

    private static String changelog(LevelInfo before, LevelInfo after) {
        List<String> changed = Stream.of(
                        before.title().equals(after.title()) ? "" : "title",
                        before.description().equals(after.description()) ? "" : "description",
                        before.tags().equals(after.tags()) ? "" : "tags")
                .filter(part -> !part.isEmpty())
                .toList();
        return "Changes the " + String.join(", ", changed).replaceFirst(", (?=\\w+$)", " and ") + ".";
    }
}
