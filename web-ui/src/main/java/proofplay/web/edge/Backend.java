package proofplay.web.edge;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import proofplay.api.Forwarding;
import proofplay.api.RequestIds;
import proofplay.api.client.ProofplayClient;

/** level-service, as called on behalf of one request. */
@Component
public class Backend {
    static final String COOKIE = "proofplay-token";

    private final ProofplayClient service;
    private final String secret;

    Backend(@Value("${proofplay.level.service.url}") String url, @Value("${proofplay.site.secret}") String secret) {
        service = ProofplayClient.of(url).withIdempotencyKeys(IdempotencyKeys::current);
        this.secret = secret;
    }

    URI address() {
        return service.server();
    }

    /** A client that acts for whoever the request's cookie says. */
    public ProofplayClient clientFor(HttpServletRequest request) {
        return anonymous(request).withToken(token(request).orElse(null));
    }

    /** A client that acts for no account. */
    public ProofplayClient anonymous(HttpServletRequest request) {
        return service.withHeaders(headers(request));
    }

    /** The remote address is the connection's, unless that is a proxy named in {@code PROOFPLAY_TRUSTED_PROXIES}. */
    Map<String, String> headers(HttpServletRequest request) {
        String agent =
                Objects.toString(request.getHeader(HttpHeaders.USER_AGENT), "").replaceAll("[^ -~]", "?");
        return Map.of(
                Forwarding.CLIENT,
                request.getRemoteAddr(),
                Forwarding.SECRET,
                secret,
                HttpHeaders.USER_AGENT,
                agent,
                HttpHeaders.ACCEPT_LANGUAGE,
                Languages.current().code(),
                RequestIds.HEADER,
                RequestIds.current());
    }

    /** From the cookie, unless this very request has signed in. */
    static Optional<String> token(HttpServletRequest request) {
        return request.getAttribute(COOKIE) instanceof String fresh
                ? Optional.of(fresh)
                : Cookies.values(request, COOKIE)
                        .filter(token -> token.matches("[\\w-]{1,100}"))
                        .findFirst();
    }
}
