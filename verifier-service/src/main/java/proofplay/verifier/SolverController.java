package proofplay.verifier;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.GenerateRequest;
import proofplay.api.verifier.GenerateResponse;
import proofplay.api.verifier.HintRequest;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.Requester;
import proofplay.api.verifier.SolveRequest;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.api.verifier.Win;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.solvers.Generator;
import proofplay.solvers.Hinter;
import proofplay.solvers.Outcome;
import proofplay.solvers.Report;
import proofplay.solvers.Review;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;

/** The routes that put a solver to work. What needs no solver is answered without waiting for one. */
@RestController
class SolverController {
    private final SolverSlots slots;
    private final Packages packages;

    SolverController(SolverSlots slots, Packages packages) {
        this.slots = slots;
        this.packages = packages;
    }

    @PostMapping(SolveRequest.PATH)
    SolveResponse solve(HttpServletRequest http) throws IOException {
        Requester requester = Requests.requester(http);
        Packages.Rules rules = packages.of(http);
        SolveRequest request = Requests.read(http.getInputStream(), SolveRequest.class, "level", "seconds");
        try {
            Level level = packages.inTurn(rules, requester, () -> Requests.level(rules.games(), request.level()));
            Solution own = request.solution() == null ? null : Requests.solution(level, request.solution());
            return Solvers.of(level.game())
                    .map(solver -> slots.run(
                            requester,
                            request.seconds(),
                            effort -> answer(rules, solver, level, solver.review(level, own, effort))))
                    .orElseGet(() -> SolveResponse.of(
                            SolverStatus.UNSUPPORTED, level.game().name() + " has no solver."));
        } catch (InvalidFileException e) {
            return SolveResponse.of(SolverStatus.INVALID, String.valueOf(e.getMessage()));
        }
    }

    @PostMapping(HintRequest.PATH)
    HintResponse hint(HttpServletRequest http) throws IOException {
        Requester requester = Requests.requester(http);
        Packages.Rules rules = packages.of(http);
        HintRequest request = Requests.read(http.getInputStream(), HintRequest.class, "level", "solution", "seconds");
        try {
            Level level = packages.inTurn(rules, requester, () -> Requests.level(rules.games(), request.level()));
            Solution present = Requests.solution(level, request.solution());
            Optional<Hinter> hinter = Solvers.of(level.game()).flatMap(Solver::hinter);
            if (hinter.isEmpty()) {
                return new HintResponse(SolverStatus.UNSUPPORTED, level.game().name() + " has no hints.", null);
            }
            return slots.run(
                            requester, request.seconds(), effort -> hinter.get().hint(level, present, effort))
                    .map(hint -> new HintResponse(SolverStatus.SOLVED, hint.text(), GameFiles.toJson(hint.position())))
                    .orElseGet(() ->
                            new HintResponse(SolverStatus.UNKNOWN, "The solver found no next step from here.", null));
        } catch (InvalidFileException e) {
            return new HintResponse(SolverStatus.INVALID, String.valueOf(e.getMessage()), null);
        }
    }

    @PostMapping(GenerateRequest.PATH)
    GenerateResponse generate(HttpServletRequest http) throws IOException {
        GenerateRequest request =
                Requests.read(http.getInputStream(), GenerateRequest.class, "game", "seed", "difficulty", "seconds");
        int difficulty = Requests.within("difficulty", request.difficulty(), Generator.EASIEST, Generator.HARDEST);
        Optional<Solver> solver = Games.find(request.game()).flatMap(Solvers::of);
        Optional<Generator> generator = solver.flatMap(Solver::generator);
        if (solver.isEmpty() || generator.isEmpty()) {
            return new GenerateResponse(SolverStatus.UNSUPPORTED, null, null, "That game has no generator.");
        }
        return slots.run(
                        Requests.requester(http),
                        request.seconds(),
                        effort -> generator.get().generate(request.seed(), difficulty, effort))
                .map(made -> new GenerateResponse(
                        SolverStatus.SOLVED, GameFiles.toJson(made.level()), win(solver.get(), made.win()), null))
                .orElseGet(
                        () -> new GenerateResponse(SolverStatus.UNKNOWN, null, null, "The generator's time ran out."));
    }

    private static SolveResponse answer(Packages.Rules rules, Solver solver, Level level, Review review) {
        Report report = review.report();
        SolveResponse.Table table =
                report == null ? null : new SolveResponse.Table(report.title(), report.columns(), report.rows());
        return switch (review.outcome()) {
            case Outcome.Solved solved -> {
                String picture = review.shortcut() ? Thumbnails.of(level, solved.solution(), rules.art()) : null;
                yield new SolveResponse(
                        SolverStatus.SOLVED,
                        win(solver, solved),
                        null,
                        review.shortcut(),
                        picture,
                        review.unneeded(),
                        table);
            }
            case Outcome.Unsolvable unsolvable -> {
                String picture =
                        unsolvable.attempt() == null ? null : Thumbnails.of(level, unsolvable.attempt(), rules.art());
                yield new SolveResponse(
                        SolverStatus.UNSOLVABLE,
                        null,
                        unsolvable.reason(),
                        false,
                        picture,
                        review.unneeded(),
                        table,
                        unsolvable.attempt() == null ? null : GameFiles.toJson(unsolvable.attempt()));
            }
            case Outcome.Unknown unknown ->
                new SolveResponse(SolverStatus.UNKNOWN, null, unknown.reason(), false, null, review.unneeded(), table);
        };
    }

    private static Win win(Solver solver, Outcome.Solved solved) {
        return new Win(
                GameFiles.toJson(solved.solution()), solved.metrics(), solver.par(solved.metrics()), solved.optimal());
    }
}
