package proofplay.service.solving;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.files.GameFiles;
import proofplay.api.verifier.FollowRequest;
import proofplay.api.verifier.FollowResponse;
import proofplay.api.verifier.HintRequest;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.service.access.Caller;
import proofplay.service.ids.BoardId;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionView;
import proofplay.service.verifier.Verifier;

/** Gives hints: from a search where that settles the position, and otherwise from the board's stored solution. */
@Service
class Hints {
    private static final int SECONDS = 8;

    private final Verifier verifier;
    private final LevelFinder levels;
    private final AnalysisRepository analyses;
    private final HintRepository taken;
    private final FailedSearches failed;
    private final SearchTurns turns;

    Hints(
            Verifier verifier,
            LevelFinder levels,
            AnalysisRepository analyses,
            HintRepository taken,
            FailedSearches failed,
            SearchTurns turns) {
        this.verifier = verifier;
        this.levels = levels;
        this.analyses = analyses;
        this.taken = taken;
        this.failed = failed;
        this.turns = turns;
    }

    /** Stands for any search on a board. */
    private record AnySearch(long board) {}

    /** From then on, a member's runs on this board are marked as made with hints, whatever their program says. */
    HintResponse hint(VersionView version, byte[] soFar, @Nullable Caller caller) {
        String position = GameFiles.toJson(
                GameFiles.readSolution(levels.playedGame(version), soFar).value());
        HintResponse hint = turns.inTurn(caller, () -> find(version, position));
        if (caller != null && hint.status() == SolverStatus.SOLVED) {
            taken.add(version.board(), caller.id());
        }
        return hint;
    }

    /**
     * Once a search has failed on a board, a player on the stored solution's path stays on it. Otherwise one search could lead them off it, and
     * the failure of the next send them back, for ever.
     */
    private HintResponse find(VersionView version, String position) {
        String rules = version.summary().rules();
        AnalysisRepository.Known known = analyses.known(version).orElseThrow(LevelView::missing);
        HintRequest request = new HintRequest(known.level(), position, Math.min(SECONDS, verifier.solverSeconds()));
        if (known.solution() == null) {
            return search(rules, version.board(), request);
        }
        FollowResponse stored = verifier.ask(
                rules,
                FollowRequest.PATH,
                new FollowRequest(known.level(), position, known.solution()),
                FollowResponse.class);
        if (stored.hint().status() != SolverStatus.SOLVED
                || (stored.forward() && (known.searched() || hasFailed(rules, version.board())))) {
            return stored.hint();
        }
        HintResponse searched = search(rules, version.board(), request);
        return searched.status() == SolverStatus.SOLVED ? searched : stored.hint();
    }

    private HintResponse search(@Nullable String rules, BoardId board, HintRequest request) {
        return failed.find(rules, request, HintResponse.class).orElseGet(() -> {
            HintResponse found = verifier.ask(rules, HintRequest.PATH, request, HintResponse.class);
            if (found.status() == SolverStatus.UNKNOWN) {
                failed.add(rules, request, found);
                failed.add(rules, new AnySearch(board.value()), found);
            }
            return found;
        });
    }

    private boolean hasFailed(@Nullable String rules, BoardId board) {
        return failed.find(rules, new AnySearch(board.value()), HintResponse.class)
                .isPresent();
    }
}
