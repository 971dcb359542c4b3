package proofplay.web.play;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.FileKind;
import proofplay.web.edge.Backend;

/** What the player may do for whoever is signed in. */
@RestController
@RequestMapping("/player")
class PlayerActions extends PlayerRoutes {
    private final Backend backend;

    PlayerActions(Backend backend) {
        this.backend = backend;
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
        return json(202, api.submitRun(id, version, solution(request), hinted));
    }

    @PostMapping("/levels/{id}/versions/{version}/hints")
    ResponseEntity<String> hint(@PathVariable String id, @PathVariable int version, HttpServletRequest request)
            throws IOException {
        ProofplayClient api = backend.clientFor(request);
        return json(200, api.solver().hint(id, version, solution(request)));
    }

    /** One byte past the limit is enough for level-service to refuse it. */
    private static byte[] solution(HttpServletRequest request) throws IOException {
        return request.getInputStream().readNBytes(FileKind.SOLUTION.maxBytes() + 1);
    }
}
