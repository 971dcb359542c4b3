package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.CONFLICT;

import java.security.SecureRandom;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.LevelIds;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionSummary;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.jobs.Jobs;
import proofplay.service.storage.AdvisoryLocks;

/** What an author does to a level. An upload and its verification job are stored in one transaction. */
@Service
@Transactional
public class Publishing {
    private static final LevelSettings SYSTEM_SETTINGS = new LevelSettings(Audience.PUBLIC, Licence.CC0, null);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final LevelRepository levels;
    private final LevelVersionRepository versions;
    private final LevelQueries queries;
    private final LevelFinder finder;
    private final Announcements announcements;
    private final Accounts accounts;
    private final AdvisoryLocks locks;
    private final Jobs jobs;
    private final ProveVersion prove;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Publishing(
            LevelRepository levels,
            LevelVersionRepository versions,
            LevelQueries queries,
            LevelFinder finder,
            Announcements announcements,
            Accounts accounts,
            AdvisoryLocks locks,
            Jobs jobs,
            ProveVersion prove,
            ApplicationEventPublisher events,
            Clock clock) {
        this.levels = levels;
        this.versions = versions;
        this.queries = queries;
        this.finder = finder;
        this.announcements = announcements;
        this.accounts = accounts;
        this.locks = locks;
        this.jobs = jobs;
        this.prove = prove;
        this.events = events;
        this.clock = clock;
    }

    VersionSummary create(Caller author, Upload upload, LevelSettings settings) {
        LevelView source = settings.remixOf() == null ? null : finder.level(settings.remixOf(), author);
        if (source != null) {
            source.requireRemixableBy(author);
        }
        return addVersion(levels.save(new Level(freeId(), author.id(), upload, settings, source)), upload, author);
    }

    /** Uploads a public level of the system account's. */
    public LevelId createAsSystem(Upload upload) {
        Level level = levels.save(new Level(freeId(), accounts.system(), upload, SYSTEM_SETTINGS, null));
        addVersion(level, upload, null);
        return level.getId();
    }

    VersionSummary update(Caller author, String id, Upload upload) {
        return addVersion(own(author, id, "publish a new version of"), upload, author);
    }

    void updateAsSystem(LevelId id, Upload upload) {
        addVersion(levels.findLockedById(id).orElseThrow(), upload, null);
    }

    /** Uploads an old version again, as the newest. */
    VersionSummary restore(Caller author, String id, int number) {
        VersionView old = finder.version(id, number, author);
        if (!old.isPublished()) {
            throw new Refusal(CONFLICT, "Only a published version can be restored.");
        }
        VersionFiles files = finder.files(old.id()).orElseThrow(LevelView::missing);
        return update(
                author,
                id,
                Upload.read(
                        files.content().getBytes(UTF_8),
                        Objects.toString(files.solution(), "").getBytes(UTF_8),
                        "Restores version " + number + "."));
    }

    LevelView changeSettings(Caller author, String id, LevelSettings settings) {
        Level level = own(author, id, "change the settings of");
        level.changeSettings(
                settings,
                Optional.ofNullable(level.view().remixOf())
                        .flatMap(queries::find)
                        .orElse(null));
        announcements.announceIfNew(level, clock.instant());
        return level.view();
    }

    private Level own(Caller author, String id, String deed) {
        Level level = LevelId.parse(id)
                .flatMap(levels::findLockedById)
                .filter(found -> found.view().isVisibleTo(author))
                .orElseThrow(LevelView::missing);
        level.view().requireAuthor(author, deed);
        return level;
    }

    private LevelId freeId() {
        return Stream.generate(() -> new LevelId(LevelIds.next(RANDOM)))
                .filter(id -> !levels.existsById(id))
                .findFirst()
                .orElseThrow();
    }

    private VersionSummary addVersion(Level level, Upload upload, @Nullable Caller sender) {
        LevelVersion version = level.addVersion(upload, clock.instant());
        // Uploads with one fingerprint take turns, so that each sees the ones before it.
        locks.lock(upload.fingerprint());
        for (LevelView other : queries.claiming(upload.fingerprint())) {
            if (!other.id().equals(level.getId())) {
                throw duplicate(other, sender);
            }
        }
        versions.save(version);
        AccountId author = level.view().authorId();
        if (upload.solution() == null) {
            events.publishEvent(new SolutionNeeded(version.id(), author));
        } else {
            jobs.addWithinLimits(prove, version.id().value(), author);
        }
        return version.summary();
    }

    /** Names the original only to those who could find it, or will be able to once it is proved. */
    private static Refusal duplicate(LevelView original, @Nullable Caller sender) {
        boolean onItsWay = original.publishedNumber() == null && original.visibility() == Audience.PUBLIC;
        return original.isListed() || onItsWay || original.isOpenTo(sender)
                ? new Refusal(
                                CONFLICT,
                                "This level plays the same as the level " + original.id() + ", which is already here.")
                        .with("duplicateOf", original.id().value())
                : new Refusal(
                        CONFLICT, "This level plays the same as one that is already here, though it is not listed.");
    }
}
