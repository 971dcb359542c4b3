package proofplay.web.play;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.Problem;
import proofplay.rules.Game;
import proofplay.rules.Solution;
import proofplay.web.edge.Backend;
import proofplay.web.edge.HeavyWork;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;

/** All that the player may do for whoever the cookie names. Every call needs a header that no form can send, and that another site's script would have to ask leave for. */
@RestController
@RequestMapping("/player")
class PlayerActions {
    private final Backend backend;

    private static final class Foreign extends RuntimeException {}

    PlayerActions(Backend backend) {
        this.backend = backend;
    }

    /** Runs before each of the routes. */
    @ModelAttribute
    void refuseOtherSites(HttpServletRequest request) {
        if (request.getHeader("Proofplay-Player") == null) {
            throw new Foreign();
        }
    }

    /** A visitor is no error here, and has no name. */
    @GetMapping("/me")
    ResponseEntity<String> me(HttpServletRequest request) {
        try {
            return json(200, Map.of("username", backend.clientFor(request).me().username()));
        } catch (ApiException.Refused e) {
            return e.status() == 401 ? json(200, Map.of()) : refuse(e);
        }
    }

    @PostMapping("/levels/{id}/attempts")
    ResponseEntity<Void> attempt(@PathVariable String id, HttpServletRequest request) {
        backend.clientFor(request).recordAttempt(id);
        return ResponseEntity.noContent().build();
    }

    @PostMapping("/levels/{id}/rating")
    ResponseEntity<String> rate(
            @PathVariable String id, @RequestParam(defaultValue = "0") int stars, HttpServletRequest request) {
        return json(200, backend.clientFor(request).rate(id, stars));
    }

    @PostMapping("/levels/{id}/versions/{version}/runs")
    ResponseEntity<String> run(
            @PathVariable String id,
            @PathVariable int version,
            @RequestParam(defaultValue = "false") boolean hinted,
            HttpServletRequest request)
            throws IOException {
        ProofplayClient api = backend.clientFor(request);
        // First, so that a draft's author whose sign-in has lapsed is told that, and not that the level is gone.
        api.me();
        return json(202, api.submitRun(id, version, solution(api, id, request), hinted));
    }

    @PostMapping("/levels/{id}/versions/{version}/hints")
    ResponseEntity<String> hint(@PathVariable String id, @PathVariable int version, HttpServletRequest request)
            throws IOException {
        ProofplayClient api = backend.clientFor(request);
        return json(200, api.solver().hint(id, version, solution(api, id, request)));
    }

    @ExceptionHandler(Foreign.class)
    ResponseEntity<String> refuse() {
        return problem(HttpStatus.FORBIDDEN, "Only this site's player may call this. Programs use /api/v1.");
    }

    @ExceptionHandler
    ResponseEntity<String> refuse(ApiException e) {
        return e instanceof ApiException.Refused refused
                ? json(refused.status(), refused.problem())
                : problem(HttpStatus.SERVICE_UNAVAILABLE, Parts.explain(e));
    }

    @ExceptionHandler
    ResponseEntity<String> refuse(InvalidFileException e) {
        return problem(HttpStatus.UNPROCESSABLE_CONTENT, e.errors().getFirst().message());
    }

    /** One byte past the limit is enough for the reader to refuse it. */
    private static Solution solution(ProofplayClient api, String id, HttpServletRequest request) throws IOException {
        byte[] body = request.getInputStream().readNBytes(FileKind.SOLUTION.maxBytes() + 1);
        Game game = Cards.game(api.level(id));
        return HeavyWork.run(() -> GameFiles.readSolution(game, body).value());
    }

    private static ResponseEntity<String> problem(HttpStatus status, String detail) {
        return json(status.value(), new Problem(status.getReasonPhrase(), status.value(), detail, null, null));
    }

    private static ResponseEntity<String> json(int status, Object body) {
        return ResponseEntity.status(status)
                .contentType(status < 400 ? MediaType.APPLICATION_JSON : MediaType.APPLICATION_PROBLEM_JSON)
                .cacheControl(CacheControl.noStore())
                .body(Json.write(body));
    }
}
