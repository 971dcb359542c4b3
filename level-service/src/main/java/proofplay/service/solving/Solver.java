package proofplay.service.solving;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.files.GameFiles;
import proofplay.api.verifier.HintRequest;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.wire.Analysis;
import proofplay.service.access.Caller;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.Upload;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionView;
import proofplay.service.verifier.Verifier;

/** Asks the solver. Reviews and hints answer within a request, so they get less time than a job does. */
@Service
class Solver {
    private static final int REVIEW_SECONDS = 15;
    private static final int HINT_SECONDS = 8;

    private final Verifier verifier;
    private final LevelFinder levels;
    private final AnalysisRepository analyses;
    private final HintRepository hints;

    Solver(Verifier verifier, LevelFinder levels, AnalysisRepository analyses, HintRepository hints) {
        this.verifier = verifier;
        this.levels = levels;
        this.analyses = analyses;
        this.hints = hints;
    }

    SolveResponse study(VersionFiles files) {
        return solve(files.rules(), files.content(), files.solution(), verifier.solverSeconds());
    }

    SolveResponse review(Upload upload) {
        return solve(
                upload.rules(),
                upload.content(),
                upload.solution(),
                Math.min(REVIEW_SECONDS, verifier.solverSeconds()));
    }

    /** From then on, a member's runs on this board are marked as made with hints, whatever their program says. */
    HintResponse hint(VersionView version, byte[] soFar, @Nullable Caller caller) {
        String position = GameFiles.toJson(
                GameFiles.readSolution(levels.playedGame(version), soFar).value());
        HintResponse hint = verifier.ask(
                version.summary().rules(),
                HintRequest.PATH,
                new HintRequest(levels.content(version), position, Math.min(HINT_SECONDS, verifier.solverSeconds())),
                HintResponse.class);
        if (caller != null && hint.status() == SolverStatus.SOLVED) {
            hints.add(version.board(), caller.id());
        }
        return hint;
    }

    Analysis analysis(VersionView version) {
        return analyses.find(version.board()).orElse(new Analysis(false, null, null));
    }

    private SolveResponse solve(@Nullable String rules, String level, @Nullable String solution, int seconds) {
        return verifier.ask(rules, SolveRequest.PATH, new SolveRequest(level, solution, seconds), SolveResponse.class);
    }
}
