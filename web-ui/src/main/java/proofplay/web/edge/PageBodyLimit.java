package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a request to a page that is too large, or might be, before anything parses it. */
final class PageBodyLimit extends OncePerRequestFilter {
    /** The editor's texts at their limits, escaped. */
    private static final int MAX_MEBIBYTES = 12;

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !Requests.changesAPage(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null) {
            Refusals.send(response, HttpStatus.LENGTH_REQUIRED, "A request to a page must state its length.");
        } else if (request.getContentLengthLong() > MAX_MEBIBYTES << 20) {
            Refusals.send(
                    response,
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The request is larger than the limit of " + MAX_MEBIBYTES + " MiB.");
        } else {
            chain.doFilter(request, response);
        }
    }
}
