package proofplay.service.solving;

import static proofplay.api.text.English.mark;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.verifier.SolveResponse;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.Jobs;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionPublished;

/** Gives a published board its par, and tells its author if their own solution has a shortcut. */
@Component
class FindPar implements Job {
    private final LevelFinder levels;
    private final Solver solver;
    private final AnalysisRepository analyses;
    private final Notifications notifications;
    private final Jobs jobs;
    private final TransactionTemplate transaction;

    FindPar(
            LevelFinder levels,
            Solver solver,
            AnalysisRepository analyses,
            Notifications notifications,
            Jobs jobs,
            TransactionTemplate transaction) {
        this.levels = levels;
        this.solver = solver;
        this.analyses = analyses;
        this.notifications = notifications;
        this.jobs = jobs;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "find-par";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.BACKGROUND;
    }

    @EventListener
    void published(VersionPublished event) {
        if (event.newBoard()) {
            jobs.add(this, event.version().value(), event.before().authorId());
        }
    }

    @Override
    public void run(long id) {
        levels.files(new VersionId(id))
                .filter(files -> analyses.find(files.board()).isEmpty())
                .ifPresent(files -> {
                    SolveResponse found = solver.study(files);
                    transaction.executeWithoutResult(
                            status -> levels.lock(files.level()).ifPresent(level -> keep(level, files, found)));
                });
    }

    private void keep(LevelView level, VersionFiles files, SolveResponse found) {
        if (analyses.addIfAbsent(files.board(), found) && found.shortcut()) {
            notifications.tell(
                    level.authorId(),
                    Message.fromSite(
                            Notification.Kind.SHORTCUT,
                            mark(
                                    "The solver beat your solution of version {0}. Check the level in the editor to see how.",
                                    files.number()),
                            level.id()));
        }
    }
}
