package proofplay.service.solving;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClientException;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.FileKind;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.FileBody;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.Uploads;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** The solver's routes. */
@RestController
@RequestMapping("/api/v1")
class SolverController {
    private final Solver solver;
    private final Hints hints;
    private final Pars pars;
    private final DailyLevels daily;
    private final LevelFinder levels;
    private final Uploads uploads;

    SolverController(Solver solver, Hints hints, Pars pars, DailyLevels daily, LevelFinder levels, Uploads uploads) {
        this.solver = solver;
        this.hints = hints;
        this.pars = pars;
        this.daily = daily;
        this.levels = levels;
        this.uploads = uploads;
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.REVIEWS)
    @PostMapping(path = "/reviews", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    SolveResponse review(
            @AuthenticationPrincipal Caller caller,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestParam(defaultValue = "") String encoding)
            throws IOException {
        return solver.review(uploads.read(level, solution, null, encoding), caller);
    }

    @Allow(ANYONE)
    @RateLimited(Limit.HINTS)
    @PostMapping("/levels/{id}/versions/{n}/hints")
    @FileBody("application/json")
    HintResponse hint(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            InputStream body)
            throws IOException {
        return hints.hint(levels.version(id, n, caller), BodyLimit.read(FileKind.SOLUTION, body), caller);
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/versions/{n}/analysis")
    Analysis analysis(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String id, @PathVariable int n) {
        return pars.analysis(levels.version(id, n, caller).board());
    }

    @Allow(ANYONE)
    @GetMapping("/daily")
    Page<LevelSummary> daily(@AuthenticationPrincipal @Nullable Caller caller) {
        return new Page<>(daily.latest(caller), null);
    }

    @ExceptionHandler(RestClientException.class)
    ResponseEntity<ProblemDetail> busy() {
        return ResponseEntity.status(SERVICE_UNAVAILABLE)
                .header(HttpHeaders.RETRY_AFTER, "10")
                .body(ProblemDetail.forStatusAndDetail(
                        SERVICE_UNAVAILABLE, "The solver is busy or down. Try again shortly."));
    }
}
