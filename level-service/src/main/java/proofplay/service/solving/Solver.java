package proofplay.service.solving;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.verifier.Win;
import proofplay.service.access.Caller;
import proofplay.service.publishing.Upload;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.verifier.Verifier;

/** Asks the solver about a whole level. A review answers within a request, so it gets less time than a job does. */
@Service
class Solver {
    private static final int REVIEW_SECONDS = 15;

    private final Verifier verifier;
    private final HintRepository hints;
    private final SolverSolutionRepository given;
    private final FailedSearches failed;
    private final SearchTurns turns;

    Solver(
            Verifier verifier,
            HintRepository hints,
            SolverSolutionRepository given,
            FailedSearches failed,
            SearchTurns turns) {
        this.verifier = verifier;
        this.hints = hints;
        this.given = given;
        this.failed = failed;
        this.turns = turns;
    }

    SolveResponse study(VersionFiles files) {
        return solve(files.rules(), new SolveRequest(files.content(), files.solution(), verifier.solverSeconds()));
    }

    /** The answer holds a solution, so it counts as a hint on every level of someone else's that plays the same. */
    SolveResponse review(Upload upload, Caller caller) {
        SolveRequest request = new SolveRequest(
                upload.content(), upload.solution(), Math.min(REVIEW_SECONDS, verifier.solverSeconds()));
        SolveResponse found = turns.inTurn(caller, () -> solve(upload.rules(), request));
        Win best = found.best();
        if (best != null && upload.level().game().hidesSolutions()) {
            hints.addForOthersLevels(upload.fingerprint(), caller.id());
        }
        if (best != null && !best.solution().equals(upload.solution())) {
            given.add(caller.id(), best.solution());
        }
        return found;
    }

    private SolveResponse solve(@Nullable String rules, SolveRequest request) {
        return failed.find(rules, request, SolveResponse.class).orElseGet(() -> {
            SolveResponse found = verifier.ask(rules, SolveRequest.PATH, request, SolveResponse.class);
            if (found.status() == SolverStatus.UNKNOWN
                    || (found.best() != null && !found.best().optimal())) {
                failed.add(rules, request, found);
            }
            return found;
        });
    }
}
