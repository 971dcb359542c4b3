package proofplay.web.play;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import proofplay.api.client.ApiException;
import proofplay.web.edge.Backend;
import proofplay.web.edge.Identity;
import proofplay.web.edge.StaticFile;
import proofplay.web.frame.Trouble;

/** The editor's page. It is plain HTML, so that it keeps no session and outlasts a lost connection. */
@RestController
class EditorPages {
    private static final String PAGE = StaticFile.text("player/editor.html");

    private final Backend backend;
    private final Identity identity;

    EditorPages(Backend backend, Identity identity) {
        this.backend = backend;
        this.identity = identity;
    }

    /** Anyone may begin a level. Without a game the address is Vaadin's, which a mapping by annotation would not leave to it. */
    @Bean
    RouterFunction<ServerResponse> newLevel() {
        return RouterFunctions.route(
                RequestPredicates.GET("/editor")
                        .and(request -> request.param("game").isPresent()),
                request -> {
                    ResponseEntity<String> page = PlayerPages.answer(
                            request.param("game")
                                            .flatMap(identity.current()::game)
                                            .isPresent()
                                    ? 200
                                    : 404,
                            SiteFiles.dressed(PAGE, identity.current()));
                    return ServerResponse.status(page.getStatusCode())
                            .headers(headers -> headers.addAll(page.getHeaders()))
                            .body(Objects.requireNonNull(page.getBody()));
                });
    }

    /** It has the status that level-service gives the draft. */
    @GetMapping("/editor/{draft}")
    ResponseEntity<String> draft(@PathVariable String draft, HttpServletRequest request) {
        int status;
        try {
            status = backend.clientFor(request).authoring().drafts().items().stream()
                            .anyMatch(own -> String.valueOf(own.id()).equals(draft))
                    ? 200
                    : 404;
        } catch (ApiException e) {
            status = Trouble.status(e);
        }
        return PlayerPages.answer(status, SiteFiles.dressed(PAGE, identity.current()));
    }
}
