package proofplay.service.art;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CONTENT_TOO_LARGE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.Optional;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.ArtPackId;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.BoardReused;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.UploadArt;
import proofplay.service.publishing.VersionRejected;
import proofplay.service.publishing.VersionUploaded;
import proofplay.service.publishing.VersionView;
import proofplay.service.storage.AdvisoryLocks;

/** Changes a version's art. An upload and the job that checks it are stored together. */
@Service
@Transactional
class ArtUploads {
    static final String REMOVED =
            mark("A moderator has removed this level's art. It cannot be changed unless that is reversed.");
    private static final long QUOTA = 256 << 20;

    private final ArtRepository art;
    private final RepeatedArtQueries repeated;
    private final ArtReading reading;
    private final LevelFinder levels;
    private final Accounts accounts;
    private final AdvisoryLocks locks;
    private final Jobs jobs;
    private final CheckArt check;

    ArtUploads(
            ArtRepository art,
            RepeatedArtQueries repeated,
            ArtReading reading,
            LevelFinder levels,
            Accounts accounts,
            AdvisoryLocks locks,
            Jobs jobs,
            CheckArt check) {
        this.art = art;
        this.repeated = repeated;
        this.reading = reading;
        this.levels = levels;
        this.accounts = accounts;
        this.locks = locks;
        this.jobs = jobs;
        this.check = check;
    }

    static void requireAuthor(LevelView level, Caller caller) {
        level.requireAuthor(caller, mark("change the art of"));
    }

    ArtStatus attach(Caller caller, String id, int number, byte[] zip) {
        if (zip.length == 0) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The body must be the art pack, as a ZIP archive.");
        }
        VersionView version = changeable(caller, id, number);
        if (version.summary().status() == VersionStatus.REJECTED) {
            throw new Refusal(CONFLICT, "This version was rejected, so nobody would see its art.");
        }
        if (repeated.isNewest(version.id(), zip)) {
            return reading.status(version);
        }
        ArtPackId pack = art.add(version.id(), zip);
        if (art.bytesOf(caller.id()) > QUOTA) {
            throw new Refusal(
                    CONTENT_TOO_LARGE,
                    "Your art would come to more than the limit of {0} MiB. Take some off old versions.",
                    QUOTA >> 20);
        }
        jobs.addWithinLimits(check, pack.value(), caller.id());
        return reading.status(version);
    }

    void detach(Caller caller, String id, int number) {
        art.deletePacks(changeable(caller, id, number).id());
    }

    @EventListener
    void carryOver(BoardReused event) {
        art.copy(event.earlier(), event.version());
    }

    @EventListener
    void storeWithUpload(VersionUploaded event) {
        VersionView version = event.version();
        if (version.summary().status() == VersionStatus.REJECTED) {
            return;
        }
        Optional<byte[]> zip = switch (event.art()) {
            case UploadArt.Pack pack -> Optional.of(pack.zip());
            case UploadArt.Keep keep -> artBefore(version, event.author());
            case UploadArt.None none -> Optional.empty();
        };
        zip.ifPresent(pack ->
                attach(event.author(), version.summary().id(), version.summary().version(), pack));
    }

    /** Nobody would see it, and it would count towards its author's limit. */
    @EventListener
    void dropWithRejection(VersionRejected event) {
        art.deletePacks(event.version());
    }

    /** Runs once the starter levels have been uploaded. */
    @EventListener(ApplicationReadyEvent.class)
    void illustrateStarters() {
        locks.lock("starter art");
        AccountId system = accounts.system();
        art.wantingStarterArt(system)
                .forEach(version -> jobs.add(check, art.add(version, null).value(), system));
    }

    /** The archive of the level's newest published version, for one that has no art yet. */
    private Optional<byte[]> artBefore(VersionView version, Caller author) {
        LevelView level = version.level();
        Integer newest = level.publishedNumber();
        if (newest == null
                || version.isPublished()
                || level.artRemoved()
                || art.newest(version.id()).isPresent()) {
            return Optional.empty();
        }
        return art.archive(levels.version(level.id().value(), newest, author).id());
    }

    private VersionView changeable(Caller caller, String id, int number) {
        LevelView level = levels.lockedLevel(id, caller);
        requireAuthor(level, caller);
        if (level.artRemoved()) {
            throw new Refusal(CONFLICT, REMOVED);
        }
        return levels.version(id, number, caller);
    }
}
