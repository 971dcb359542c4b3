package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import proofplay.api.IdempotencyHeaders;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.games.PackageInfo;

/**
 * Passes {@code /api/} on to level-service, so that the platform has one address. Cookies count for nothing there. The site's own pictures and downloads
 * come from {@code /media/}, which reads the same routes as whoever the cookie says, and can change nothing.
 */
@Component
class ApiProxy extends OncePerRequestFilter {
    private static final String MEDIA = "/media/";
    private static final List<String> INWARD =
            List.of("Authorization", "Content-Type", "Accept", "If-None-Match", IdempotencyHeaders.KEY);
    static final List<String> OUTWARD = List.of(
            "Content-Type",
            "Content-Length",
            "Content-Disposition",
            "ETag",
            "Cache-Control",
            "Location",
            "Retry-After",
            "WWW-Authenticate",
            "Allow",
            IdempotencyHeaders.REPLAYED);

    private final Backend backend;
    private final Identity identity;

    /** What is too large to pass on. level-service holds each file to its own limit. */
    private record BodyLimit(int bytes, String refusal) {
        private static final String FILES = "A level may have 1 MiB, a solution 4 MiB, and art 16 MiB.";

        static BodyLimit of(HttpServletRequest request) {
            if (!Requests.isStreamed(request)) {
                return new BodyLimit(6 << 20, "The request is larger than the limit of 6 MiB. " + FILES);
            }
            if (request.getMethod().equals("PUT")) {
                return new BodyLimit(ArtPack.MAX_BYTES, ArtPack.TOO_LARGE);
            }
            return request.getRequestURI().startsWith("/api/v1/levels")
                    ? new BodyLimit(22 << 20, "The request is larger than the limit of 22 MiB. " + FILES)
                    : new BodyLimit(PackageInfo.MAX_BYTES, PackageInfo.TOO_LARGE);
        }
    }

    ApiProxy(Backend backend, Identity identity) {
        this.backend = backend;
        this.identity = identity;
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !Requests.isApi(request)
                && !(request.getMethod().equals("GET")
                        && request.getRequestURI().startsWith(MEDIA));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        boolean streamed = Requests.isStreamed(request);
        BodyLimit limit = BodyLimit.of(request);
        InputStream stream = request.getInputStream();
        byte[] body = stream.readNBytes(streamed ? 0 : limit.bytes() + 1);
        if ((streamed ? request.getContentLengthLong() : body.length) > limit.bytes()) {
            Refusals.send(response, HttpStatus.CONTENT_TOO_LARGE, limit.refusal());
            return;
        }
        HttpResponse<InputStream> answer;
        try {
            answer = http.send(
                    inward(
                            request,
                            streamed ? BodyPublishers.ofInputStream(() -> stream) : BodyPublishers.ofByteArray(body)),
                    HttpResponse.BodyHandlers.ofInputStream());
        } catch (IllegalArgumentException e) {
            Refusals.send(
                    response,
                    HttpStatus.BAD_REQUEST,
                    "The address or a header of this request is malformed. In an address, write a percent sign as %25.");
            return;
        } catch (IOException e) {
            Refusals.send(
                    response, HttpStatus.SERVICE_UNAVAILABLE, "The level service is not answering. Try again shortly.");
            return;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Refusals.send(response, HttpStatus.SERVICE_UNAVAILABLE, "The site is stopping.");
            return;
        }
        if (answer.statusCode() / 100 == 2
                && !request.getMethod().equals("GET")
                && request.getRequestURI().startsWith("/api/v1/admin/")) {
            identity.forget();
        }
        try (InputStream content = answer.body()) {
            response.setStatus(answer.statusCode());
            OUTWARD.forEach(name -> answer.headers()
                    .firstValue(name)
                    .ifPresent(value -> response.setHeader(
                            name, value.replace(backend.address().toString(), ""))));
            content.transferTo(response.getOutputStream());
        }
    }

    private HttpRequest inward(HttpServletRequest request, HttpRequest.BodyPublisher body) {
        String query = request.getQueryString();
        String path = Requests.isApi(request)
                ? request.getRequestURI()
                : "/api/v1/" + request.getRequestURI().substring(MEDIA.length());
        URI uri = URI.create(backend.address() + path + (query == null ? "" : "?" + query));
        if (uri.getPath().contains("..")) {
            throw new IllegalArgumentException("The path leaves /api/");
        }
        HttpRequest.Builder builder = HttpRequest.newBuilder(uri)
                .timeout(body.contentLength() < 0 ? Duration.ofMinutes(10) : Duration.ofSeconds(40))
                .method(request.getMethod(), body);
        INWARD.stream()
                .filter(name -> request.getHeader(name) != null)
                .forEach(name -> builder.header(name, request.getHeader(name)));
        backend.headers(request).forEach(builder::header);
        if (!Requests.isApi(request)) {
            // A link or a picture on any page can cause this request.
            builder.setHeader(ProofplayClient.READ_ONLY_HEADER, "true");
            Backend.token(request).ifPresent(token -> builder.setHeader(HttpHeaders.AUTHORIZATION, "Bearer " + token));
        }
        return builder.build();
    }
}
