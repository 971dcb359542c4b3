package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets large request bodies in only while together they fit a share of the heap, since reading one takes many times its size. */
final class BodyBudget extends OncePerRequestFilter {
    /** Bodies up to this size are not counted, so that uploads cannot keep a click out. */
    private static final int SMALL_KIB = 64;

    /** What a body counts as if it does not state its length. */
    private static final int UNSTATED_KIB = 6 << 10;

    private final int totalKib;
    private final Semaphore room;
    private final Duration longestWait;

    BodyBudget(long bytes, Duration longestWait) {
        totalKib = (int) (bytes >> 10);
        room = new Semaphore(totalKib, /* fair= */ true);
        this.longestWait = longestWait;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return kibibytes(request) <= SMALL_KIB || Requests.isStreamed(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        int size = (int) Math.min(totalKib, kibibytes(request));
        if (!admit(size)) {
            Refusals.send(
                    response, HttpStatus.SERVICE_UNAVAILABLE, "Too many uploads are under way. Try again shortly.");
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            room.release(size);
        }
    }

    private boolean admit(int size) {
        try {
            return room.tryAcquire(size, longestWait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static long kibibytes(HttpServletRequest request) {
        return request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                ? request.getContentLengthLong() >> 10
                : UNSTATED_KIB;
    }
}
