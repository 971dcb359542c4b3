package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a change that the browser says another site has asked for. The API is exempt, since it takes no cookie. */
final class CrossSiteFilter extends OncePerRequestFilter {
    private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (Requests.changesAPage(request)
                && OTHER_SITES.contains(Objects.toString(request.getHeader("Sec-Fetch-Site"), ""))) {
            Refusals.send(response, HttpStatus.FORBIDDEN, "Pages take changes only from this site.");
        } else {
            chain.doFilter(request, response);
        }
    }
}
