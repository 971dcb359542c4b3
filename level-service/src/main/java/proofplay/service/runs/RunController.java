package proofplay.service.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.files.FileKind;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.FileBody;
import proofplay.service.http.Input;
import proofplay.service.ids.RunId;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Submitting runs, and reading them. */
@RestController
@RequestMapping("/api/v1")
class RunController {
    private final LevelFinder levels;
    private final Runs runs;

    RunController(LevelFinder levels, Runs runs) {
        this.levels = levels;
        this.runs = runs;
    }

    @Allow(value = MEMBER, scopes = Scope.PLAY)
    @RateLimited(Limit.EDITS)
    @PostMapping("/levels/{id}/attempts")
    @ResponseStatus(NO_CONTENT)
    void attempt(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
        runs.startAttempt(caller, id);
    }

    @Allow(value = MEMBER, scopes = Scope.PLAY)
    @RateLimited(Limit.RUNS)
    @PostMapping("/levels/{id}/versions/{n}/runs")
    @FileBody("application/json")
    @ResponseStatus(ACCEPTED)
    @Parameter(name = "hinted", in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
    RunSummary sendRun(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String id,
            @PathVariable int n,
            InputStream body,
            HttpServletRequest request)
            throws IOException {
        // The body comes first: asking for a parameter would consume one that is sent as a form, as curl does.
        byte[] file = BodyLimit.read(FileKind.SOLUTION, body);
        return runs.submit(
                caller, levels.version(id, n, caller), file, Boolean.parseBoolean(request.getParameter("hinted")));
    }

    @Allow(ANYONE)
    @GetMapping("/runs/{run}")
    RunSummary run(@AuthenticationPrincipal @Nullable Caller caller, @PathVariable String run) {
        return runs.summary(new RunId(Input.id(run)), caller);
    }

    @Allow(ANYONE)
    @GetMapping(path = "/runs/{run}/solution", produces = MediaType.APPLICATION_JSON_VALUE)
    @FileBody("application/json")
    byte[] runSolution(
            @AuthenticationPrincipal @Nullable Caller caller,
            @PathVariable String run,
            @RequestParam(defaultValue = "true") boolean mark) {
        return runs.solution(new RunId(Input.id(run)), caller, mark).getBytes(UTF_8);
    }
}
