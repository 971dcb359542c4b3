package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a change that the browser says another site has asked for. The API is exempt, since it takes no cookie. */
final class CrossSiteFilter extends OncePerRequestFilter {
    private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (Requests.changesAPage(request) && isFromAnotherSite(request)) {
            Refusals.send(response, HttpStatus.FORBIDDEN, "Pages take changes only from this site.");
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Browsers send Sec-Fetch-Site only over TLS and to localhost. Elsewhere a plain form, which has no token of Vaadin's, is judged by its origin. */
    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (site != null || origin == null) {
            return site != null && OTHER_SITES.contains(site);
        }
        boolean vaadins =
                request.getRequestURI().equals("/") || request.getRequestURI().startsWith("/VAADIN/");
        return !vaadins && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}
