package proofplay.service.solving;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.wire.VersionStatus;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.Lane;
import proofplay.service.publishing.LevelVersion;
import proofplay.service.publishing.Listing;
import proofplay.service.publishing.ProveVersion;
import proofplay.service.publishing.Publishing;
import proofplay.service.publishing.Versions;

/** Looks for the solution of a version that came without one. What it finds is then proved like an author's own. */
@Component
class SolveVersion implements Job {
    private final Versions versions;
    private final Analyses analyses;
    private final ProveVersion prove;
    private final Listing listing;
    private final Jobs jobs;
    private final Sql sql;

    SolveVersion(Versions versions, Analyses analyses, ProveVersion prove, Listing listing, Jobs jobs, Sql sql) {
        this.versions = versions;
        this.analyses = analyses;
        this.prove = prove;
        this.listing = listing;
        this.jobs = jobs;
        this.sql = sql;
    }

    @Override
    public String name() {
        return "solve-version";
    }

    @Override
    public Lane lane() {
        return Lane.SOLVER;
    }

    @EventListener
    void asked(Publishing.Unproved event) {
        jobs.admit(this, event.version(), event.author());
    }

    @Override
    public void run(long id) {
        LevelVersion version = versions.byId(id)
                .filter(found -> found.summary().status() == VersionStatus.PENDING)
                .orElse(null);
        Versions.Texts texts = versions.texts(id).orElse(null);
        if (version == null || texts == null) {
            return;
        }
        SolveResponse found = analyses.study(texts);
        if (found.best() != null) {
            sql.update(
                    "update level_version set solution = ? where id = ?",
                    found.best().solution(),
                    id);
            analyses.keep(id, found);
            prove.run(id);
        } else {
            String advice = found.status() == SolverStatus.UNSOLVABLE
                    ? "The level cannot be beaten. " + found.reason()
                    : found.reason() + " Upload the level again, with a solution of your own.";
            listing.decide(version, texts.level(), advice, found.picture());
        }
    }
}
