package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Sets the security headers, and refuses what is too large or comes from another site before anything parses it. */
@Component
@Order(0)
class Guard extends OncePerRequestFilter {
    /** The editor's texts at their limits, escaped. */
    private static final int MAX_MEBIBYTES = 12;
    /** Vaadin's client starts from an inline script and evaluates what the server sends it, hence the two exceptions. */
    private static final String POLICY =
            "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";
    /** The embeddable player acts for no account, so it alone may be framed. It needs none of Vaadin's exceptions. */
    private static final String EMBED_POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors *";

    private static final Pattern EMBED = Pattern.compile("/levels/[\\w-]+/embed");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getMethod().equals("GET")
                && EMBED.matcher(request.getRequestURI()).matches()) {
            response.setHeader("Content-Security-Policy", EMBED_POLICY);
        } else {
            response.setHeader("Content-Security-Policy", POLICY);
            response.setHeader("X-Frame-Options", "DENY");
        }
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        if (request.isSecure()) {
            response.setHeader("Strict-Transport-Security", "max-age=31536000");
        }
        boolean changesPage = !ApiProxy.isApi(request) && !Set.of("GET", "HEAD").contains(request.getMethod());
        if (changesPage
                && Set.of("cross-site", "same-site")
                        .contains(Objects.toString(request.getHeader("Sec-Fetch-Site"), ""))) {
            Refusals.send(response, HttpStatus.FORBIDDEN, "Pages take changes only from this site.");
        } else if (changesPage && request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null) {
            Refusals.send(response, HttpStatus.LENGTH_REQUIRED, "A request to a page must state its length.");
        } else if (changesPage && request.getContentLengthLong() > MAX_MEBIBYTES << 20) {
            Refusals.send(
                    response,
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The request is larger than the limit of " + MAX_MEBIBYTES + " MiB.");
        } else {
            chain.doFilter(request, response);
        }
    }
}
