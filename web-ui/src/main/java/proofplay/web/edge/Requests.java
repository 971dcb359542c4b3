package proofplay.web.edge;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.HttpHeaders;

/** Tells the kinds of request apart. */
final class Requests {
    private static final Set<String> READS = Set.of("GET", "HEAD");

    private Requests() {}

    static boolean isApi(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/api/");
    }

    /** An art pack, a game package, or a level with its art. It is too large to hold, so it is streamed to level-service, which keeps it to its limit. */
    static boolean isStreamed(HttpServletRequest request) {
        return isApi(request)
                && (request.getMethod() + " " + request.getRequestURI())
                        .matches(
                                "PUT .*/versions/\\d+/art|POST /api/v1/admin/games|POST /api/v1/levels(/[^/]+/versions)?");
    }

    /** The site's address as a request reached it. Behind a proxy, only the Host header still has the port. */
    static String origin(HttpServletRequest request) {
        return request.getScheme() + "://"
                + Objects.requireNonNullElse(request.getHeader(HttpHeaders.HOST), request.getServerName());
    }

    static boolean changesAPage(HttpServletRequest request) {
        return !isApi(request) && !READS.contains(request.getMethod());
    }
}
