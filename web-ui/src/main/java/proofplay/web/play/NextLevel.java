package proofplay.web.play;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.Stage;
import proofplay.web.edge.Backend;
import proofplay.web.frame.Trouble;

/** Where the player's "Next level" leads. */
@RestController
class NextLevel {
    private final Backend backend;

    NextLevel(Backend backend) {
        this.backend = backend;
    }

    /** {@code skip} has the levels whose wins still wait in the browser. */
    @GetMapping("/levels/{id}/next")
    void next(
            @PathVariable String id,
            @RequestParam(defaultValue = "") String pack,
            @RequestParam(defaultValue = "") List<String> skip,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        ProofplayClient api = backend.clientFor(request);
        try {
            String path = inPack(api, id, pack)
                    .orElseGet(() -> api.discovery()
                            .next(id, skip)
                            .map(level -> "/levels/" + level.id() + "/play")
                            .orElse("/levels"));
            response.setStatus(HttpStatus.FOUND.value());
            response.setHeader(HttpHeaders.LOCATION, path);
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        } catch (ApiException e) {
            response.sendError(Trouble.status(e));
        }
    }

    /** The pack's next level, or after the last, its page. Empty if the pack is gone, or no longer holds this level. */
    private static Optional<String> inPack(ProofplayClient api, String id, String pack) {
        if (!pack.matches("[\\w-]{1,60}")) {
            return Optional.empty();
        }
        try {
            List<String> levels = api.collections().progress(pack).items().stream()
                    .map(Stage::level)
                    .toList();
            int next = levels.indexOf(id) + 1;
            return next == 0
                    ? Optional.empty()
                    : Optional.of(
                            next == levels.size()
                                    ? "/collections/" + pack
                                    : "/levels/" + levels.get(next) + "/play?pack=" + pack);
        } catch (ApiException.Refused gone) {
            return Optional.empty();
        }
    }
}
