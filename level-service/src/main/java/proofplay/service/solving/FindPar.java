package proofplay.service.solving;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.verifier.SolveResponse;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.Lane;
import proofplay.service.notifications.Notifier;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.Listing;
import proofplay.service.publishing.Versions;
import proofplay.service.publishing.Visibility;

/** Gives a published version its par, and tells its author if their own solution has a shortcut. */
@Component
class FindPar implements Job {
    private final Versions versions;
    private final Analyses analyses;
    private final Visibility visibility;
    private final Notifier notifier;
    private final Jobs jobs;
    private final TransactionTemplate transaction;

    FindPar(
            Versions versions,
            Analyses analyses,
            Visibility visibility,
            Notifier notifier,
            Jobs jobs,
            TransactionTemplate transaction) {
        this.versions = versions;
        this.analyses = analyses;
        this.visibility = visibility;
        this.notifier = notifier;
        this.jobs = jobs;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "find-par";
    }

    @Override
    public Lane lane() {
        return Lane.BACKGROUND;
    }

    @EventListener
    void published(Listing.Published event) {
        jobs.add(this, event.version(), event.before().authorId());
    }

    @Override
    public void run(long id) {
        LevelVersion version = versions.byId(id).orElse(null);
        Versions.Texts texts = versions.texts(id).orElse(null);
        if (version == null || texts == null || analyses.of(id).isPresent()) {
            return;
        }
        SolveResponse found = analyses.study(texts);
        transaction.executeWithoutResult(status -> visibility
                .lock(version.summary().id())
                .ifPresent(level -> {
                    if (analyses.keep(id, found) && found.shortcut()) {
                        notifier.tell(
                                level.authorId(),
                                Notifier.Kind.SHORTCUT,
                                null,
                                "The solver beat your solution of version "
                                        + version.summary().version() + ". Check the level in the editor to see how.",
                                level.id());
                    }
                }));
    }
}
