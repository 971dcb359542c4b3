package proofplay.service.runs;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Refusal;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.RunId;
import proofplay.service.jobs.Jobs;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionView;

/** Takes runs and attempts from players, and shows runs to those who may see them. */
@Service
public class Runs {
    private final RunRepository runs;
    private final PlayRepository plays;
    private final LevelFinder levels;
    private final Jobs jobs;
    private final ReplayRun replay;
    private final TransactionTemplate transaction;
    private final InstalledGames games;
    private final OpenedSolutions opened;

    Runs(
            RunRepository runs,
            PlayRepository plays,
            LevelFinder levels,
            Jobs jobs,
            ReplayRun replay,
            TransactionTemplate transaction,
            InstalledGames games,
            OpenedSolutions opened) {
        this.runs = runs;
        this.plays = plays;
        this.levels = levels;
        this.jobs = jobs;
        this.replay = replay;
        this.transaction = transaction;
        this.games = games;
        this.opened = opened;
    }

    /** The runs that were played in a version, are accepted, and are not struck. */
    public List<RunId> standing(VersionFiles version) {
        return runs.standing(version);
    }

    /** The next so many of a board's runs, whatever their verdict. */
    public List<StoredRun> onBoard(BoardId board, RunId after, int rows) {
        return runs.onBoard(board, after, rows);
    }

    public Optional<StoredRun> find(RunId id) {
        return runs.find(id);
    }

    @Transactional
    void startAttempt(Caller player, String level) {
        plays.started(levels.lockedLevel(level, player), player.id());
    }

    /** Sending the same solution again gives the same run. */
    RunSummary submit(Caller player, VersionView version, byte[] file, boolean hinted) {
        if (!version.isPublished()) {
            throw new Refusal(CONFLICT, "This version is not published, so it takes no runs.");
        }
        String solution = GameFiles.toJson(
                GameFiles.readSolution(levels.playedGame(version), file).value());
        String hash = Fingerprint.sha256(solution);
        return transaction
                .execute(status -> {
                    Optional<RunRepository.Added> added = runs.add(version, player.id(), solution, hash, hinted);
                    added.ifPresent(run -> jobs.addWithinLimits(replay, run.id().value(), player.id()));
                    return added;
                })
                .map(run -> new RunSummary(
                        run.id().toString(),
                        version.summary().id(),
                        version.summary().version(),
                        player.username(),
                        RunStatus.PENDING,
                        null,
                        null,
                        null,
                        null,
                        run.createdAt(),
                        run.hinted(),
                        false,
                        run.struck(),
                        false))
                .or(() -> runs.findSame(version.board(), player.id(), hash))
                .orElseThrow(Runs::missing);
    }

    RunSummary summary(RunId id, @Nullable Caller caller) {
        RunSummary run = runs.findVisible(id, caller).orElseThrow(Runs::missing);
        Map<String, Long> metrics = run.metrics();
        return caller != null
                        && metrics != null
                        && !isOwn(run, caller)
                        && opened.wouldMark(shown(id, metrics), caller.id())
                ? run.withOpeningMarks()
                : run;
    }

    /** Unless it {@code mayMark} the caller's later runs, it refuses a solution that would. */
    String solution(RunId id, @Nullable Caller caller, boolean mayMark) {
        RunSummary run = runs.findVisible(id, caller).orElseThrow(Runs::missing);
        if (!isOwn(run, caller)) {
            LevelView level = levels.level(run.level(), caller);
            if (!areSolutionsOpen(level, caller)) {
                throw new Refusal(FORBIDDEN, "Beat this level first, and then you can see how others did it.");
            }
            // Until its metrics are known, nothing says whether it is better than the caller's best.
            if (run.status() == RunStatus.PENDING && games.get(level.gameId()).hidesSolutions()) {
                throw new Refusal(FORBIDDEN, "This solution can be opened once the server has replayed it.");
            }
            if (caller != null && run.metrics() != null) {
                opened.open(shown(id, run.metrics()), caller.id(), mayMark);
            }
        }
        return runs.find(id).orElseThrow(Runs::missing).solution();
    }

    /** Whether a caller may see other people's solutions. */
    boolean areSolutionsOpen(LevelView level, @Nullable Caller caller) {
        return !games.get(level.gameId()).hidesSolutions()
                || level.isOpenTo(caller)
                || (caller != null && plays.hasBeaten(level.id(), caller.id()));
    }

    private OpenedSolutions.Shown shown(RunId id, Map<String, Long> metrics) {
        RunRepository.Origin origin = runs.originOf(id).orElseThrow(Runs::missing);
        return new OpenedSolutions.Shown(games.get(origin.game()), origin.board(), metrics);
    }

    private static boolean isOwn(RunSummary run, @Nullable Caller caller) {
        return caller != null && caller.username().equals(run.player());
    }

    private static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no run with this id.");
    }
}
