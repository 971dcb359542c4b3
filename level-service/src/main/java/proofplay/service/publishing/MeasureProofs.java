package proofplay.service.publishing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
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
    private final TransactionTemplate transaction;

    MeasureProofs(
            ProofRepository proofs,
            LevelFinder levels,
            Verifier verifier,
            Clock clock,
            TransactionTemplate transaction) {
        this.proofs = proofs;
        this.levels = levels;
        this.verifier = verifier;
        this.clock = clock;
        this.transaction = transaction;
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
        VersionFiles files = levels.files(proof.version()).orElse(null);
        Map<String, Long> metrics = files == null
                ? null
                : verifier.verify(
                                files.rules(),
                                new VerifyRequest(files.content(), Objects.requireNonNull(files.solution()), false))
                        .metrics();
        if (files == null || metrics == null) {
            proofs.remove(proof.board());
        } else {
            transaction.executeWithoutResult(
                    status -> levels.lock(files.level()).ifPresent(level -> proofs.measure(proof.board(), metrics)));
        }
    }
}
