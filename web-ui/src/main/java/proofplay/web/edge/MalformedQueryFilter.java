package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a page whose parameters cannot be read, before anything stumbles over them. What is passed on to level-service is judged there. */
final class MalformedQueryFilter extends OncePerRequestFilter {
    /** The attribute in which {@link ErrorPages} finds what to say. */
    static final String CAUSE = MalformedQueryFilter.class.getName();

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return Requests.isApi(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            request.getParameterNames();
        } catch (InvalidParameterException e) {
            request.setAttribute(CAUSE, ErrorPages.MALFORMED);
            response.sendError(HttpStatus.BAD_REQUEST.value());
            return;
        }
        chain.doFilter(request, response);
    }
}
