package proofplay.service.solving;

import static proofplay.api.text.English.mark;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.wire.VersionStatus;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.ProveVersion;
import proofplay.service.publishing.SolutionNeeded;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionVerdicts;

/** Looks for the solution of a version that came without one. What it finds is then proved like an author's own. */
@Component
class SolveVersion implements Job {
    private final LevelFinder levels;
    private final Solver solver;
    private final AnalysisRepository analyses;
    private final VersionVerdicts verdicts;
    private final ProveVersion prove;
    private final Jobs jobs;

    SolveVersion(
            LevelFinder levels,
            Solver solver,
            AnalysisRepository analyses,
            VersionVerdicts verdicts,
            ProveVersion prove,
            Jobs jobs) {
        this.levels = levels;
        this.solver = solver;
        this.analyses = analyses;
        this.verdicts = verdicts;
        this.prove = prove;
        this.jobs = jobs;
    }

    @Override
    public String name() {
        return "solve-version";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.SOLVER;
    }

    @EventListener
    void asked(SolutionNeeded event) {
        jobs.addWithinLimits(this, event.version().value(), event.author());
    }

    @Override
    public void run(long id) {
        levels.files(new VersionId(id))
                .filter(files -> files.status() == VersionStatus.PENDING)
                .ifPresent(this::solve);
    }

    private void solve(VersionFiles files) {
        SolveResponse found = solver.study(files);
        if (found.best() != null) {
            verdicts.adoptSolution(files, found.best().solution());
            analyses.addIfAbsent(files, found);
            prove.prove(files.id(), false);
        } else {
            String advice = found.status() == SolverStatus.UNSOLVABLE
                    ? mark("The level cannot be beaten. {0}", String.valueOf(found.reason()))
                    : mark("{0} Upload the level again, with a solution of your own.", String.valueOf(found.reason()));
            verdicts.reject(files, advice, found.picture());
        }
    }
}
