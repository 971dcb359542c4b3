package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.LevelIds;
import proofplay.api.wire.Audience;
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

/** Takes uploads. An upload and its verification job are stored in one transaction. */
@Service
@Transactional
public class Publishing {
    private final LevelRepository levels;
    private final Versions versions;
    private final LevelFinder finder;
    private final Claims claims;
    private final Accounts accounts;
    private final Jobs jobs;
    private final ProveVersion prove;
    private final ApplicationEventPublisher events;
    private final OfferedGames offered;

    Publishing(
            LevelRepository levels,
            Versions versions,
            LevelFinder finder,
            Claims claims,
            Accounts accounts,
            Jobs jobs,
            ProveVersion prove,
            ApplicationEventPublisher events,
            OfferedGames offered) {
        this.levels = levels;
        this.versions = versions;
        this.finder = finder;
        this.claims = claims;
        this.accounts = accounts;
        this.jobs = jobs;
        this.prove = prove;
        this.events = events;
        this.offered = offered;
    }

    VersionSummary create(Caller author, Upload upload, LevelSettings settings) {
        if (!offered.offers(upload.level().game().id())) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "This site takes no {0} levels.",
                    upload.level().game().name());
        }
        LevelView source = settings.remixOf() == null ? null : finder.level(settings.remixOf(), author);
        if (source != null) {
            source.requireRemixableBy(author);
        }
        return addVersion(levels.save(new Level(freeId(), author.id(), upload, settings, source)), upload, author);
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

    VersionSummary update(Caller author, String id, Upload upload) {
        return addVersion(levels.own(author, id, mark("publish a new version of")), upload, author);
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
        finder.playedGame(old);
        VersionFiles files = finder.files(old.id()).orElseThrow(LevelView::missing);
        return update(author, id, Upload.of(files, finder.parse(files), "Restores version " + number + "."));
    }

    private LevelId freeId() {
        return new LevelId(LevelIds.free(id -> levels.existsById(new LevelId(id))));
    }

    private VersionSummary addVersion(Level level, Upload upload, @Nullable Caller sender) {
        claims.requireFree(level.view(), upload.fingerprint(), sender);
        LevelVersion version = versions.add(level, upload);
        AccountId author = level.view().authorId();
        if (version.files().solution() == null) {
            events.publishEvent(new SolutionNeeded(version.id(), author));
        } else {
            jobs.addWithinLimits(prove, version.id().value(), author);
        }
        return finder.summary(level.getId(), version.number());
    }
}
