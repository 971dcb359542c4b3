package proofplay.service.solving;

import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.verifier.SolveResponse;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;
import proofplay.service.jobs.TryLater;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionFiles;

/** Searches a published board for a better or proved par, and tells its author if their own solution has a shortcut. */
@Component
class FindPar implements Job {
    private final LevelFinder levels;
    private final Solver solver;
    private final AnalysisRepository analyses;
    private final Notifications notifications;
    private final Pars pars;
    private final TransactionTemplate transaction;
    private final Clock clock;

    FindPar(
            LevelFinder levels,
            Solver solver,
            AnalysisRepository analyses,
            Notifications notifications,
            Pars pars,
            TransactionTemplate transaction,
            Clock clock) {
        this.levels = levels;
        this.solver = solver;
        this.analyses = analyses;
        this.notifications = notifications;
        this.pars = pars;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "find-par";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.BACKGROUND;
    }

    @Override
    public void run(long id) {
        levels.files(new VersionId(id))
                .filter(files -> !analyses.of(files.board()).done())
                .ifPresent(files -> {
                    SolveResponse found = solver.study(files);
                    transaction.executeWithoutResult(
                            status -> levels.lock(files.level()).ifPresent(level -> keep(level, files, found)));
                });
    }

    private void keep(LevelView level, VersionFiles files, SolveResponse found) {
        // An upgrade may have moved the board during the search. The job that it added was dropped, since this one was
        // running.
        if (levels.files(files.id())
                .filter(present -> !Objects.equals(present.rules(), files.rules()))
                .isPresent()) {
            throw new TryLater(clock.instant());
        }
        if (!analyses.addIfAbsent(files, found)) {
            return;
        }
        pars.refresh(List.of(files.board()));
        if (found.shortcut()) {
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
