package proofplay.service.art;

import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.ArtRequest;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Lane;
import proofplay.service.jobs.Verifier;
import proofplay.service.publishing.Versions;

/** Has the verifier check an uploaded pack, and stores what it finds. */
@Component
class CheckArt implements Job {
    private final ArtStore store;
    private final Versions versions;
    private final Verifier verifier;

    CheckArt(ArtStore store, Versions versions, Verifier verifier) {
        this.store = store;
        this.versions = versions;
        this.verifier = verifier;
    }

    @Override
    public String name() {
        return "check-art";
    }

    @Override
    public Lane lane() {
        return Lane.ART;
    }

    @Override
    public void run(long id) {
        store.pending(id).ifPresent(pack -> {
            byte[] zip =
                    Optional.ofNullable(pack.upload()).flatMap(store::content).orElse(null);
            versions.texts(pack.versionId())
                    .ifPresent(texts -> store.decide(pack, verifier.check(new ArtRequest(texts.content(), zip))));
        });
    }
}
