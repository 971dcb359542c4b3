package proofplay.service.publishing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.service.jobs.RecurringJob;
import proofplay.service.verifier.Verifier;

/** Has the proofs of boards from release 0.1.0 replayed, which kept no metrics for them. */
@Component
class MeasureProofs implements RecurringJob {
    private static final Duration TURN = Duration.ofMinutes(1);
    private static final int BATCH = 20;

    private final ProofRepository proofs;
    private final LevelFinder levels;
    private final Verifier verifier;
    private final Clock clock;

    MeasureProofs(ProofRepository proofs, LevelFinder levels, Verifier verifier, Clock clock) {
        this.proofs = proofs;
        this.levels = levels;
        this.verifier = verifier;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "measure-proofs";
    }

    @Override
    public void run() {
        Instant end = clock.instant().plus(TURN);
        List<ProofRepository.Unmeasured> batch;
        do {
            batch = proofs.unmeasured(BATCH);
            batch.forEach(this::measure);
        } while (!batch.isEmpty() && clock.instant().isBefore(end));
    }

    /** A proof that no longer wins is not shown. Re-verification is what reports it. */
    private void measure(ProofRepository.Unmeasured proof) {
        levels.files(proof.version())
                .map(files -> verifier.verify(
                                files.rules(),
                                new VerifyRequest(files.content(), Objects.requireNonNull(files.solution()), false))
                        .metrics())
                .ifPresentOrElse(metrics -> proofs.measure(proof.board(), metrics), () -> proofs.remove(proof.board()));
    }
}
