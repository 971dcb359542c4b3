package proofplay.service.http;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Ends a request with a problem detail that names the cause. */
public final class Refusal extends ErrorResponseException {
    public Refusal(HttpStatus status, String detail) {
        super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }

    public Refusal with(String field, Object value) {
        getBody().setProperty(field, value);
        return this;
    }

    /** Returns a parameter's text if it is within its limit and storable. */
    public static String unlessFits(String name, String text, int longest) {
        if (text.codePointCount(0, text.length()) > longest || text.indexOf('\0') >= 0) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "The " + name + " must be text of at most " + longest + " characters.");
        }
        return text;
    }
}
