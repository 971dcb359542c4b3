package proofplay.service.art;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CONTENT_TOO_LARGE;

import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.files.Hashes;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** Changes a version's art. An upload and the job that checks it are stored together. */
@Service
@Transactional
class Attaching {
    static final String REMOVED =
            "A moderator has removed this level's art. It cannot be changed unless that is reversed.";
    private static final long QUOTA = 256 << 20;

    private final Sql sql;
    private final ArtStore store;
    private final Visibility visibility;
    private final Jobs jobs;
    private final CheckArt check;

    Attaching(Sql sql, ArtStore store, Visibility visibility, Jobs jobs, CheckArt check) {
        this.sql = sql;
        this.store = store;
        this.visibility = visibility;
        this.jobs = jobs;
        this.check = check;
    }

    ArtStatus attach(Account caller, String id, int number, byte[] zip) {
        LevelVersion version = changeable(caller, id, number);
        if (version.summary().status() == VersionStatus.REJECTED) {
            throw new Refusal(CONFLICT, "This version was rejected, so nobody would see its art.");
        }
        long pack = store.add(version.id(), Hashes.sha256(zip));
        store.addFile(pack, Hashes.sha256(zip), zip, false);
        if (store.bytesOf(caller.id()) > QUOTA) {
            throw new Refusal(
                    CONTENT_TOO_LARGE,
                    "Your art would come to more than the limit of " + (QUOTA >> 20)
                            + " MiB. Take some off old versions.");
        }
        jobs.admit(check, pack, caller.id());
        return store.status(version.summary().id(), version.id());
    }

    void detach(Account caller, String id, int number) {
        store.delete(changeable(caller, id, number).id());
    }

    /** Runs once the starter levels have been uploaded. */
    @EventListener(ApplicationReadyEvent.class)
    void illustrateStarters() {
        sql.lock("starter art");
        long system = sql.number("select id from account where username = ?", Accounts.SYSTEM);
        for (long version : sql.column(Long.class, """
                select v.id from level_version v join level l on l.id = v.level_id
                where l.author_id = ? and ? = any(l.tags) and v.status <> 'rejected' and not l.art_removed
                    and not exists (select from art_pack where version_id = v.id and status <> 'rejected')""", system, ArtPack.STARTER_TAG)) {
            jobs.add(check, store.add(version, null), system);
        }
    }

    private LevelVersion changeable(Account caller, String id, int number) {
        StoredLevel level = visibility.lockedLevel(id, caller);
        level.requireAuthor(caller, "change the art of");
        if (store.isRemoved(level.id())) {
            throw new Refusal(CONFLICT, REMOVED);
        }
        return visibility.version(level, number, caller);
    }
}
