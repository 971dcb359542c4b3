package proofplay.service.solving;

import static proofplay.api.text.English.mark;

import java.time.Duration;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.verifier.SolveResponse;
import proofplay.service.accounts.Accounts;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.Jobs;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.BoardMoved;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionPublished;

/** Gives a published board its par, and tells its author if their own solution has a shortcut. */
@Component
class FindPar implements Job {
    /** A search costs more than publishing does, so an import gets its levels listed first. */
    private static final Duration AFTER_AN_IMPORT = Duration.ofMinutes(2);

    private final LevelFinder levels;
    private final Solver solver;
    private final AnalysisRepository analyses;
    private final Notifications notifications;
    private final Jobs jobs;
    private final TransactionTemplate transaction;
    private final Accounts accounts;

    FindPar(
            LevelFinder levels,
            Solver solver,
            AnalysisRepository analyses,
            Notifications notifications,
            Jobs jobs,
            TransactionTemplate transaction,
            Accounts accounts) {
        this.levels = levels;
        this.solver = solver;
        this.analyses = analyses;
        this.notifications = notifications;
        this.jobs = jobs;
        this.transaction = transaction;
        this.accounts = accounts;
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
        AccountId author = event.before().authorId();
        if (event.newBoard() && accounts.isImporting(author)) {
            jobs.addLater(this, event.version().value(), author, AFTER_AN_IMPORT);
        } else if (event.newBoard()) {
            jobs.add(this, event.version().value(), author);
        }
    }

    /** What was proved by the old rules need not hold by the new. */
    @EventListener
    void moved(BoardMoved event) {
        analyses.remove(event.board());
        jobs.add(this, event.version().value(), AccountId.NOBODY);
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
