package proofplay.service.publishing;

import static proofplay.api.text.English.mark;

import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.api.wire.Proof;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.verifier.Verifier;

/** Publishes a version if the verifier sees its solution win, and rejects it otherwise. */
@Component
public class ProveVersion implements Job {
    private final LevelFinder finder;
    private final Verifier verifier;
    private final VersionVerdicts verdicts;

    ProveVersion(LevelFinder finder, Verifier verifier, VersionVerdicts verdicts) {
        this.finder = finder;
        this.verifier = verifier;
        this.verdicts = verdicts;
    }

    @Override
    public String name() {
        return "prove-version";
    }

    @Override
    public void run(long id) {
        prove(new VersionId(id), true);
    }

    /** The solution is the author's, or else the solver's. */
    public void prove(VersionId id, boolean byAuthor) {
        finder.files(id).ifPresent(files -> {
            VerifyResponse answer = verifier.verify(
                    files.rules(), new VerifyRequest(files.content(), Objects.requireNonNull(files.solution()), true));
            if (answer.metrics() == null) {
                verdicts.reject(files, fault(answer), answer.thumbnail());
            } else {
                verdicts.publish(files, new Proof(answer.metrics(), byAuthor), answer.thumbnail());
            }
        });
    }

    private static String fault(VerifyResponse answer) {
        String message = String.valueOf(answer.message());
        return answer.reason() == null
                ? mark("The solution does not win. {0}", message)
                : mark("The solution is illegal ({0}). {1}", answer.reason(), message);
    }
}
