package proofplay.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Problem;

/** Passes {@code /api/} on to level-service, so that the platform has one address. Cookies are never passed. */
@Component
class ApiProxy extends OncePerRequestFilter {
    private static final int MAX_MEBIBYTES = 6;
    private static final List<String> INWARD = List.of("Authorization", "Content-Type", "Accept", "If-None-Match");
    private static final List<String> OUTWARD = List.of(
            "Content-Type",
            "ETag",
            "Cache-Control",
            "Location",
            "WWW-Authenticate",
            "Allow",
            "X-Content-Type-Options",
            "X-Frame-Options");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String service;

    ApiProxy(ProofplayClient levelService) {
        service = levelService.server().toString();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getRequestURI().startsWith("/api/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        byte[] body = request.getInputStream().readNBytes((MAX_MEBIBYTES << 20) + 1);
        if (body.length > MAX_MEBIBYTES << 20) {
            refuse(
                    response,
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The request is larger than the limit of " + MAX_MEBIBYTES
                            + " MiB. A level may have 1 MiB, and a solution 4 MiB.");
            return;
        }
        try {
            HttpResponse<byte[]> answer = http.send(inward(request, body), HttpResponse.BodyHandlers.ofByteArray());
            response.setStatus(answer.statusCode());
            OUTWARD.forEach(name -> answer.headers()
                    .firstValue(name)
                    .ifPresent(value -> response.setHeader(name, value.replace(service, ""))));
            response.getOutputStream().write(answer.body());
        } catch (IllegalArgumentException e) {
            refuse(response, HttpStatus.BAD_REQUEST, "The address or a header of this request is malformed.");
        } catch (IOException e) {
            refuse(response, HttpStatus.SERVICE_UNAVAILABLE, "The level service is not answering. Try again shortly.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            refuse(response, HttpStatus.SERVICE_UNAVAILABLE, "The site is stopping.");
        }
    }

    private HttpRequest inward(HttpServletRequest request, byte[] body) {
        String query = request.getQueryString();
        URI uri = URI.create(service + request.getRequestURI() + (query == null ? "" : "?" + query));
        if (uri.getPath().contains("..")) {
            throw new IllegalArgumentException("The path leaves /api/");
        }
        HttpRequest.Builder builder = HttpRequest.newBuilder(uri)
                .timeout(Duration.ofSeconds(25))
                .method(request.getMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
        INWARD.stream()
                .filter(name -> request.getHeader(name) != null)
                .forEach(name -> builder.header(name, request.getHeader(name)));
        return builder.build();
    }

    private static void refuse(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType("application/problem+json");
        Json.MAPPER.writeValue(
                response.getOutputStream(), new Problem(status.getReasonPhrase(), status.value(), detail, null, null));
    }
}
