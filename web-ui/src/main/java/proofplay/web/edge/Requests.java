package proofplay.web.edge;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;

/** Tells the kinds of request apart. */
final class Requests {
    private static final Set<String> READS = Set.of("GET", "HEAD");

    private Requests() {}

    static boolean isApi(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/api/");
    }

    static boolean changesAPage(HttpServletRequest request) {
        return !isApi(request) && !READS.contains(request.getMethod());
    }
}
