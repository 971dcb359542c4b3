package proofplay.service.settings;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClientException;
import proofplay.api.verifier.LogoRequest;
import proofplay.service.http.Refusal;
import proofplay.service.verifier.Verifier;

/** Has the verifier draw an uploaded logo anew, so that nothing of its file but the pixels is ever served. */
@Component
public class LogoDecoder {
    private final Verifier verifier;

    LogoDecoder(Verifier verifier) {
        this.verifier = verifier;
    }

    public byte[] squarePng(byte[] file) {
        LogoRequest.Response answer;
        try {
            answer = verifier.ask(null, LogoRequest.PATH, new LogoRequest(file), LogoRequest.Response.class);
        } catch (RestClientException e) {
            throw new Refusal(
                            SERVICE_UNAVAILABLE,
                            "The verifier, which reads pictures, is busy or down. Try again shortly.")
                    .retryAfter(10);
        }
        if (answer.refusal() != null) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "This picture cannot be the logo. {0}", answer.refusal());
        }
        return Objects.requireNonNull(answer.png());
    }
}
