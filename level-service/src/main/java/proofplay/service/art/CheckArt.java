package proofplay.service.art;

import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.service.ids.ArtPackId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.verifier.PackageFiles;
import proofplay.service.verifier.Verifier;

/** Has the verifier check an uploaded pack, and stores what it finds. */
@Component
class CheckArt implements Job {
    private final ArtRepository art;
    private final LevelFinder levels;
    private final Verifier verifier;
    private final TransactionTemplate transaction;
    private final PackageFiles packages;

    CheckArt(
            ArtRepository art,
            LevelFinder levels,
            Verifier verifier,
            TransactionTemplate transaction,
            PackageFiles packages) {
        this.art = art;
        this.levels = levels;
        this.verifier = verifier;
        this.transaction = transaction;
        this.packages = packages;
    }

    @Override
    public String name() {
        return "check-art";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.ART;
    }

    @Override
    public void run(long id) {
        art.pending(new ArtPackId(id))
                .ifPresent(pack -> levels.files(pack.versionId()).ifPresent(files -> {
                    byte[] zip = Optional.ofNullable(pack.upload())
                            .flatMap(art::content)
                            .orElse(null);
                    ArtResponse answer = verifier.check(new ArtRequest(
                            files.content(), zip, files.rules() == null ? null : packages.file(files.rules())));
                    transaction.executeWithoutResult(status -> decide(pack, answer));
                }));
    }

    /** Does nothing if the pack has been replaced or decided meanwhile. */
    private void decide(ArtRepository.Pending pack, ArtResponse answer) {
        levels.lock(pack.levelId())
                .filter(level -> art.pending(pack.id()).isPresent())
                .ifPresent(level -> {
                    // What a moderator removed stays as it was, so that the removal can be judged and reversed.
                    String refusal = level.artRemoved() ? ArtUploads.REMOVED : answer.refusal();
                    if (refusal == null) {
                        art.accept(pack, answer);
                    } else {
                        art.reject(pack, refusal);
                    }
                });
    }
}
