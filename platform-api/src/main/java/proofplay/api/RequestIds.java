package proofplay.api;

import jakarta.annotation.Priority;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Gives each request to a service an id, which goes with it to other services and into its jobs, and stands in every line that it logs. */
@Priority(RequestIds.BEFORE_OTHER_FILTERS)
public final class RequestIds implements Filter {
    public static final String HEADER = "X-Request-Id";

    static final int BEFORE_OTHER_FILTERS = -1000;

    private static final String KEY = "requestId";
    private static final Pattern FORM = Pattern.compile("[\\w-]{8,64}");
    private static final Logger LOG = LoggerFactory.getLogger(RequestIds.class);

    /** Empty outside a request or job. */
    public static String current() {
        return Objects.toString(MDC.get(KEY), "");
    }

    public static MDC.MDCCloseable use(String id) {
        return MDC.putCloseable(KEY, id);
    }

    /** Changes and failures are logged, without their queries, which can hold codes. Reads and pages' own traffic are only counted, in the metrics. */
    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        String given = request.getHeader(HEADER);
        String id = given != null && FORM.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        response.setHeader(HEADER, id);
        try (MDC.MDCCloseable logged = use(id)) {
            chain.doFilter(request, response);
            if (response.getStatus() >= 500
                    || (!request.getMethod().equals("GET")
                            && !request.getRequestURI().equals("/"))) {
                LOG.info("{} {} {}", request.getMethod(), request.getRequestURI(), response.getStatus());
            }
        }
    }
}
