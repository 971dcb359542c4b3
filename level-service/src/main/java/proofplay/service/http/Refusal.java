package proofplay.service.http;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import proofplay.api.text.English;

/** Ends a request with a problem detail that names the cause. */
public final class Refusal extends ErrorResponseException {
    /** A literal {@code detail} is extracted for translation, and the arguments fill its {@code {0}} to {@code {9}}. */
    public Refusal(HttpStatus status, String detail, Object... arguments) {
        super(status, ProblemDetail.forStatusAndDetail(status, English.mark(detail, arguments)), null);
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
