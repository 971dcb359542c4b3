package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.LevelIds;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.Word;
import proofplay.rules.packaged.OutsideGame;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.jobs.Jobs;
import proofplay.service.settings.OfferedGames;
import proofplay.service.storage.AdvisoryLocks;

/**
 * Takes uploads. An upload, its art and its verification job are stored in one transaction. One that repeats the last gives that one's version, and
 * another try at a level that was rejected stays that level.
 */
@Service
@Transactional
public class Publishing {
    private final LevelRepository levels;
    private final Versions versions;
    private final LevelFinder finder;
    private final LevelEditing editing;
    private final UploadQueries history;
    private final DetailsMerge details;
    private final Remixes remixes;
    private final DraftOrigins drafts;
    private final Claims claims;
    private final Accounts accounts;
    private final AdvisoryLocks locks;
    private final Jobs jobs;
    private final ProveVersion prove;
    private final ApplicationEventPublisher events;
    private final OfferedGames offered;

    Publishing(
            LevelRepository levels,
            Versions versions,
            LevelFinder finder,
            LevelEditing editing,
            UploadQueries history,
            DetailsMerge details,
            Remixes remixes,
            DraftOrigins drafts,
            Claims claims,
            Accounts accounts,
            AdvisoryLocks locks,
            Jobs jobs,
            ProveVersion prove,
            ApplicationEventPublisher events,
            OfferedGames offered) {
        this.levels = levels;
        this.versions = versions;
        this.finder = finder;
        this.editing = editing;
        this.history = history;
        this.details = details;
        this.remixes = remixes;
        this.drafts = drafts;
        this.claims = claims;
        this.accounts = accounts;
        this.locks = locks;
        this.jobs = jobs;
        this.prove = prove;
        this.events = events;
        this.offered = offered;
    }

    /** {@code keptDetails} names those of the level's details that stayed in place of the file's. */
    record Receipt(VersionSummary version, List<String> keptDetails) {}

    Receipt create(Caller author, Upload upload, LevelSettings settings, UploadOptions options) {
        if (!offered.offers(upload.level().game().id())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "This site takes no {0} levels.",
                    upload.level().game().name());
        }
        // A repeat waits for the upload that it repeats, so as to find it.
        locks.lock("upload by " + author.id() + " of "
                + Objects.requireNonNullElse(options.draft(), upload.fingerprint()));
        Optional<DraftOrigins.Target> target = target(author, options);
        Level drafted = target.flatMap(found -> levels.findLockedById(found.level()))
                .filter(level ->
                        level.view().gameId().equals(upload.level().game().id()))
                .orElse(null);
        if (drafted != null) {
            if (history.hasFailed(drafted.getId())) {
                drafted.beginWith(upload, settings, remix(author, settings));
            } else {
                editing.change(
                        author,
                        drafted.getId().value(),
                        new LevelChanges(settings.visibility(), settings.licence(), null, null, null, null, null));
            }
            return revise(author, drafted, upload, options, target.get().base());
        }

        Optional<UploadQueries.Earlier> earlier = history.earlier(author.id(), upload);
        VersionView repeated = earlier.filter(found -> !found.failed())
                .map(found -> finder.version(found.level(), found.number()))
                .filter(version -> version.level().has(settings))
                .orElse(null);
        if (repeated != null) {
            return conclude(author, repeated, options, List.of());
        }
        Level failed = earlier.filter(UploadQueries.Earlier::failed)
                .map(UploadQueries.Earlier::level)
                .or(() -> options.retry() ? history.failedNamesake(author.id(), upload) : Optional.empty())
                .flatMap(levels::findLockedById)
                .filter(level -> history.hasFailed(level.getId()))
                .orElse(null);
        if (failed != null) {
            failed.beginWith(upload, settings, remix(author, settings));
            return revise(author, failed, upload, options, null);
        }
        Level level = levels.save(new Level(freeId(), author.id(), upload, settings, remix(author, settings)));
        return conclude(author, addVersion(level, upload, author), options, List.of());
    }

    /** Uploads a public level of the system account's. That of an outside game has the licence that its package names. */
    public LevelId createAsSystem(Upload upload) {
        Licence licence = upload.level().game() instanceof OutsideGame game
                ? Word.find(Licence.class, game.manifest().licence()).orElseThrow()
                : Licence.CC0;
        Level level = levels.save(new Level(
                freeId(), accounts.system(), upload, new LevelSettings(Audience.PUBLIC, licence, null), null));
        addVersion(level, upload, null);
        return level.getId();
    }

    /** Whether {@link #createAsSystem} would refuse it as a duplicate. */
    public boolean isTakenForSystem(Upload upload) {
        return claims.isTakenFor(accounts.system(), upload.fingerprint());
    }

    Receipt update(Caller author, String id, Upload upload, UploadOptions options) {
        Level level = levels.own(author, id, mark("publish a new version of"));
        Integer draftsBase = target(author, options)
                .filter(target -> target.level().equals(level.getId()))
                .map(DraftOrigins.Target::base)
                .orElse(null);
        return revise(author, level, upload, options, draftsBase);
    }

    void updateAsSystem(LevelId id, Upload upload) {
        addVersion(levels.findLockedById(id).orElseThrow(), upload, null);
    }

    /** Uploads an old version's board again, as the newest. The level's details stay as they are. */
    VersionSummary restore(Caller author, String id, int number) {
        VersionView old = finder.version(id, number, author);
        if (!old.isPublished()) {
            throw new Refusal(CONFLICT, "Only a published version can be restored.");
        }
        finder.playedGame(old);
        VersionFiles files = finder.files(old.id()).orElseThrow(LevelView::missing);
        Level level = levels.own(author, id, mark("publish a new version of"));
        Upload upload = details.withPresentDetails(
                level.getId(), Upload.of(files, finder.parse(files), "Restores version " + number + "."));
        return addUnlessRepeated(level, upload, null, author).summary();
    }

    private Optional<DraftOrigins.Target> target(Caller author, UploadOptions options) {
        return Optional.ofNullable(options.draft()).flatMap(draft -> drafts.target(author.id(), draft));
    }

    private Remixes.@Nullable Terms remix(Caller author, LevelSettings settings) {
        return settings.remixOf() == null ? null : remixes.termsFor(author, settings.remixOf());
    }

    private Receipt revise(
            Caller author, Level level, Upload sent, UploadOptions options, @Nullable Integer draftsBase) {
        DetailsMerge.Merged merged =
                details.of(level.getId(), sent, options.base() == null ? draftsBase : options.base());
        String changelog = sent.changelog().isEmpty() ? null : sent.changelog();
        return conclude(author, addUnlessRepeated(level, merged.upload(), changelog, author), options, merged.kept());
    }

    private Receipt conclude(Caller author, VersionView version, UploadOptions options, List<String> keptDetails) {
        events.publishEvent(new VersionUploaded(author, version, options.draft(), options.art()));
        return new Receipt(version.summary(), keptDetails);
    }

    private VersionView addUnlessRepeated(Level level, Upload upload, @Nullable String changelog, Caller author) {
        return history.repeated(level.getId(), upload, changelog)
                .map(number -> finder.version(level.getId(), number))
                .orElseGet(() -> addVersion(level, upload, author));
    }

    private LevelId freeId() {
        return new LevelId(LevelIds.free(id -> levels.existsById(new LevelId(id))));
    }

    private VersionView addVersion(Level level, Upload upload, @Nullable Caller sender) {
        claims.requireFree(level.view(), upload.fingerprint(), sender);
        LevelVersion version = versions.add(level, upload);
        AccountId author = level.view().authorId();
        if (version.files().solution() == null) {
            events.publishEvent(new SolutionNeeded(version.id(), author));
        } else {
            jobs.addWithinLimits(prove, version.id().value(), author);
        }
        return finder.version(level.getId(), version.number());
    }
}
