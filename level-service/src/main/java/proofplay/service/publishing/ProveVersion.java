package proofplay.service.publishing;

import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.api.verifier.VerifyResponse;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Verifier;

/** Publishes a version if the verifier sees its solution win, and rejects it otherwise. */
@Component
public class ProveVersion implements Job {
    private final Versions versions;
    private final Verifier verifier;
    private final Listing listing;

    ProveVersion(Versions versions, Verifier verifier, Listing listing) {
        this.versions = versions;
        this.verifier = verifier;
        this.listing = listing;
    }

    @Override
    public String name() {
        return "prove-version";
    }

    @Override
    public void run(long id) {
        versions.byId(id).ifPresent(version -> {
            Versions.Texts texts = versions.texts(version);
            VerifyResponse answer =
                    verifier.verify(new VerifyRequest(texts.content(), Objects.requireNonNull(texts.solution()), true));
            listing.decide(version, texts.level(), answer.metrics() == null ? fault(answer) : null, answer.thumbnail());
        });
    }

    private static String fault(VerifyResponse answer) {
        return "The solution " + (answer.reason() == null ? "does not win" : "is illegal (" + answer.reason() + ")")
                + ". " + answer.message();
    }
}
