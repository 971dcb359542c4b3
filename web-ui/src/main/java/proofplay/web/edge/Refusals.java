package proofplay.web.edge;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import proofplay.api.Json;
import proofplay.api.wire.Problem;

/** Answers a request that goes no further with a problem detail. */
final class Refusals {
    private Refusals() {}

    static void send(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "5");
        }
        Json.MAPPER.writeValue(response.getOutputStream(), problem(status, detail));
    }

    static Problem problem(HttpStatus status, String detail) {
        return new Problem(status.getReasonPhrase(), status.value(), detail, null, null);
    }
}
