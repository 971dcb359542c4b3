package proofplay.web.play;

import static proofplay.view.Texts.tr;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.FileKind;
import proofplay.web.edge.Backend;

/** What the player may do for whoever is signed in. */
@RestController
@RequestMapping("/player")
class PlayerActions extends PlayerRoutes {
    private static final class OtherMember extends RuntimeException {}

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
        namedMember(request).recordAttempt(id);
        return ResponseEntity.noContent().build();
    }

    @PostMapping("/levels/{id}/rating")
    ResponseEntity<String> rate(
            @PathVariable String id, @RequestParam(defaultValue = "0") int stars, HttpServletRequest request) {
        return json(200, namedMember(request).rate(id, stars));
    }

    @PostMapping("/levels/{id}/versions/{version}/runs")
    ResponseEntity<String> run(
            @PathVariable String id,
            @PathVariable int version,
            @RequestParam(defaultValue = "false") boolean hinted,
            HttpServletRequest request)
            throws IOException {
        return json(202, namedMember(request).submitRun(id, version, solution(request), hinted));
    }

    /** Opens a solution although that marks the member's later runs, which no GET through the site does. */
    @PostMapping("/runs/{run}/solution")
    ResponseEntity<String> openSolution(@PathVariable String run, HttpServletRequest request) {
        return json(200, Json.MAPPER.readTree(namedMember(request).runSolution(run)));
    }

    @PostMapping("/levels/{id}/versions/{version}/hints")
    ResponseEntity<String> hint(@PathVariable String id, @PathVariable int version, HttpServletRequest request)
            throws IOException {
        ProofplayClient api = backend.clientFor(request);
        return json(200, api.solver().hint(id, version, solution(request)));
    }

    @ExceptionHandler(OtherMember.class)
    ResponseEntity<String> refuseOtherMember() {
        return problem(HttpStatus.UNAUTHORIZED, tr("Someone else has signed in at this browser. Reload the page."));
    }

    /**
     * Acts for whoever is signed in, provided that they are the {@code member} whom the request names, if it names one: the
     * cookie may have changed hands since the tab was opened. Asking first also tells a draft's author whose sign-in has
     * lapsed just that, and not that the level is gone.
     */
    private ProofplayClient namedMember(HttpServletRequest request) {
        ProofplayClient api = backend.clientFor(request);
        String present = api.me().username();
        String named = Objects.toString(request.getParameter("member"), "");
        if (!named.isEmpty() && !named.equalsIgnoreCase(present)) {
            throw new OtherMember();
        }
        return api;
    }

    /** One byte past the limit is enough for level-service to refuse it. */
    private static byte[] solution(HttpServletRequest request) throws IOException {
        return request.getInputStream().readNBytes(FileKind.SOLUTION.maxBytes() + 1);
    }
}
