package proofplay.web.play;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import proofplay.api.Json;
import proofplay.api.client.ApiException;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.Problem;
import proofplay.web.frame.Trouble;
import proofplay.web.parts.Parts;
import tools.jackson.core.JacksonException;

/** What the routes under {@code /player} share. They act for whoever the cookie names, so each call needs a header that no form can send, and that another site's script would have to ask leave for. */
abstract class PlayerRoutes {
    private static final class Foreign extends RuntimeException {}

    /** Runs before each of the routes. */
    @ModelAttribute
    void refuseOtherSites(HttpServletRequest request) {
        if (request.getHeader("Proofplay-Player") == null) {
            throw new Foreign();
        }
    }

    @ExceptionHandler(Foreign.class)
    ResponseEntity<String> refuse() {
        return problem(HttpStatus.FORBIDDEN, "Only this site's player may call this. Programs use /api/v1.");
    }

    @ExceptionHandler
    ResponseEntity<String> refuse(ApiException e) {
        return e instanceof ApiException.Refused refused && !refused.errors().isEmpty()
                ? problem(
                        HttpStatusCode.valueOf(refused.status()),
                        refused.errors().getFirst().describe())
                : problem(HttpStatusCode.valueOf(Trouble.status(e)), Parts.explain(e));
    }

    @ExceptionHandler
    ResponseEntity<String> refuse(InvalidFileException e) {
        return problem(HttpStatus.UNPROCESSABLE_CONTENT, e.errors().getFirst().message());
    }

    @ExceptionHandler(JacksonException.class)
    ResponseEntity<String> refuseMalformed() {
        return problem(HttpStatus.BAD_REQUEST, "The body is not the JSON that this route takes.");
    }

    static ResponseEntity<String> problem(HttpStatusCode status, String detail) {
        return json(
                status.value(),
                new Problem(
                        status instanceof HttpStatus known ? known.getReasonPhrase() : "",
                        status.value(),
                        detail,
                        null,
                        null));
    }

    static ResponseEntity<String> json(int status, Object body) {
        return ResponseEntity.status(status)
                .contentType(status < 400 ? MediaType.APPLICATION_JSON : MediaType.APPLICATION_PROBLEM_JSON)
                .cacheControl(CacheControl.noStore())
                .body(Json.write(body));
    }
}
