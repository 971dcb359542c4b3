package proofplay.verifier;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.FollowRequest;
import proofplay.api.verifier.FollowResponse;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.rules.Level;
import proofplay.solvers.Effort;
import proofplay.solvers.Hinter;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;

/** Gives hints from a known win. That costs two replays, so it waits for no solver. */
@RestController
class FollowController {
    private static final Duration TIME = Duration.ofSeconds(5);
    private static final long MEMORY = 8L << 20;

    private final Packages packages;

    FollowController(Packages packages) {
        this.packages = packages;
    }

    @PostMapping(FollowRequest.PATH)
    FollowResponse follow(HttpServletRequest http) throws IOException {
        Packages.Rules rules = packages.of(http);
        FollowRequest request = Requests.read(http.getInputStream(), FollowRequest.class, "level", "solution", "known");
        return packages.inTurn(rules, Requests.requester(http), () -> follow(rules, request));
    }

    private static FollowResponse follow(Packages.Rules rules, FollowRequest request) {
        try {
            Level level = Requests.level(rules.games(), request.level());
            Optional<Hinter> hinter = Solvers.of(level.game()).flatMap(Solver::hinter);
            if (hinter.isEmpty()) {
                return none(SolverStatus.UNSUPPORTED, level.game().name() + " has no hints.");
            }
            return hinter.get()
                    .follow(
                            level,
                            Requests.solution(level, request.solution()),
                            Requests.solution(level, request.known()),
                            Effort.of(TIME).withMemory(MEMORY))
                    .map(step -> new FollowResponse(
                            new HintResponse(
                                    SolverStatus.SOLVED,
                                    step.hint().text(),
                                    GameFiles.toJson(step.hint().position())),
                            step.forward()))
                    .orElseGet(() -> none(SolverStatus.UNKNOWN, "The solver found no next step from here."));
        } catch (InvalidFileException e) {
            return none(SolverStatus.INVALID, String.valueOf(e.getMessage()));
        }
    }

    private static FollowResponse none(SolverStatus status, String why) {
        return new FollowResponse(new HintResponse(status, why, null), false);
    }
}
