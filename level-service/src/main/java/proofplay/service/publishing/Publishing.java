package proofplay.service.publishing;

import java.security.SecureRandom;
import java.time.Clock;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.LevelIds;
import proofplay.api.wire.VersionSummary;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;
import proofplay.service.jobs.Jobs;

/** Stores an upload and its verification job in one transaction. */
@Service
@Transactional
class Publishing {
    private final SecureRandom random = new SecureRandom();
    private final Levels levels;
    private final Versions versions;
    private final Visibility visibility;
    private final JdbcClient jdbc;
    private final Jobs jobs;
    private final ProveVersion prove;
    private final Clock clock;

    Publishing(
            Levels levels,
            Versions versions,
            Visibility visibility,
            JdbcClient jdbc,
            Jobs jobs,
            ProveVersion prove,
            Clock clock) {
        this.levels = levels;
        this.versions = versions;
        this.visibility = visibility;
        this.jdbc = jdbc;
        this.jobs = jobs;
        this.prove = prove;
        this.clock = clock;
    }

    public VersionSummary create(Account author, Upload upload) {
        String id = LevelIds.next(random);
        while (levels.existsById(id)) {
            id = LevelIds.next(random);
        }
        return store(levels.saveAndFlush(new StoredLevel(id, author, upload.level())), upload);
    }

    public VersionSummary update(Account author, String id, Upload upload) {
        StoredLevel level = visibility.lockedLevel(id, author);
        if (!level.isBy(author)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Only its author can publish a new version of a level.");
        }
        if (!level.game().equals(upload.level().game())) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "A new version must be a " + level.game().name() + " level too.");
        }
        return store(level, upload);
    }

    private VersionSummary store(StoredLevel level, Upload upload) {
        // Uploads with one fingerprint take turns, so that each sees the ones before it.
        jdbc.sql("select pg_advisory_xact_lock(hashtext(?))")
                .param(upload.fingerprint())
                .query()
                .listOfRows();
        for (LevelVersion earlier : versions.claiming(upload.fingerprint())) {
            String id = earlier.summary().id();
            if (!id.equals(level.id())) {
                throw new Refusal(
                                HttpStatus.CONFLICT,
                                "This level plays the same as the level " + id + ", which is already here.")
                        .with("duplicateOf", id);
            }
        }
        LevelVersion version = versions.save(new LevelVersion(level, upload, clock.instant()));
        jobs.add(prove, version.id());
        return version.summary();
    }
}
