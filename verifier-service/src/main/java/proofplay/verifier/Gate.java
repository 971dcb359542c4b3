package proofplay.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import proofplay.api.Json;
import proofplay.api.wire.Problem;

/** Turns away, before reading its body, every request but a health check that lacks the platform's secret. */
@Component
class Gate extends OncePerRequestFilter {
    private static final int SHORTEST_SECRET = 16;

    private final byte[] expected;

    Gate(@Value("${proofplay.verifier.secret:}") String secret) {
        if (secret.length() < SHORTEST_SECRET) {
            throw new IllegalStateException("Set PROOFPLAY_VERIFIER_SECRET to at least " + SHORTEST_SECRET
                    + " characters, the same as level-service has.");
        }
        expected = ("Bearer " + secret).getBytes(UTF_8);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getRequestURI().matches("/livez|/readyz");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String given = Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        if (MessageDigest.isEqual(given.getBytes(UTF_8), expected)) {
            chain.doFilter(request, response);
            return;
        }
        int status = HttpStatus.UNAUTHORIZED.value();
        response.setStatus(status);
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        Problem problem = new Problem("Unauthorized", status, "This service needs the platform's secret.", null, null);
        Json.MAPPER.writeValue(response.getOutputStream(), problem);
    }
}
