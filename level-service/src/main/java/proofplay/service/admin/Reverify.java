package proofplay.service.admin;

import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.moderation.Flags;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.runs.Runs;
import proofplay.service.runs.StoredRun;
import proofplay.service.verifier.Verifier;

/** Simulates a published version and its accepted runs again, and flags whatever no longer gets its stored verdict. */
@Component
class Reverify implements Job {
    private final LevelFinder levels;
    private final Runs runs;
    private final Verifier verifier;
    private final Flags flags;

    Reverify(LevelFinder levels, Runs runs, Verifier verifier, Flags flags) {
        this.levels = levels;
        this.runs = runs;
        this.verifier = verifier;
        this.flags = flags;
    }

    @Override
    public String name() {
        return "reverify-version";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.ADMIN;
    }

    @Override
    public void run(long id) {
        levels.files(new VersionId(id)).ifPresent(version -> {
            VerifyResponse proof = simulate(version, Objects.requireNonNull(version.solution()));
            if (proof.metrics() == null) {
                flags.failedReverification(
                        Subject.Kind.LEVEL,
                        version.level(),
                        "The solution of version " + version.number() + " no longer wins. " + proof.message());
            }
            runs.standing(version).forEach(run -> runs.find(run).ifPresent(stored -> check(version, stored)));
        });
    }

    private void check(VersionFiles version, StoredRun run) {
        VerifyResponse answer = simulate(version, run.solution());
        if (!Objects.equals(run.metrics(), answer.metrics())) {
            flags.failedReverification(
                    Subject.Kind.RUN,
                    run.id(),
                    "Stored as " + run.metrics() + ", but now gives "
                            + Objects.requireNonNullElse(answer.metrics(), answer.verdict()) + ".");
        }
    }

    private VerifyResponse simulate(VersionFiles version, String solution) {
        return verifier.verify(version.rules(), new VerifyRequest(version.content(), solution, false));
    }
}
