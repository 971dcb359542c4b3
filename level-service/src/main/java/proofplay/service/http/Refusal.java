package proofplay.service.http;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Ends a request with a problem detail that names the cause. */
public final class Refusal extends ErrorResponseException {
    public Refusal(HttpStatus status, String detail) {
        super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }

    public static Refusal noSuch(String thing) {
        return new Refusal(NOT_FOUND, "There is no " + thing + ".");
    }

    public Refusal with(String field, Object value) {
        getBody().setProperty(field, value);
        return this;
    }

    public Refusal retryAfter(long seconds) {
        getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
        return this;
    }
}
