package proofplay.service.idempotency;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.dao.DataAccessException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.ServletRequestPathUtils;
import proofplay.api.IdempotencyHeaders;
import proofplay.api.Json;
import proofplay.service.access.Allow;
import proofplay.service.access.Authority;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.idempotency.IdempotencyKeyRepository.Attempt;
import proofplay.service.idempotency.IdempotencyKeyRepository.Earlier;
import proofplay.service.ids.AccountId;

/**
 * Carries a request with an {@code Idempotency-Key} out once, and gives its repeats the same answer. Only a success is kept, so a request
 * that was refused can be tried again. It comes after Spring Security's filters: a caller who has lost the right to a route gets no answer from it.
 */
@Component
class IdempotencyFilter extends OncePerRequestFilter {
    private static final Set<String> WRITING = Set.of("POST", "PUT", "PATCH", "DELETE");

    /** Questions that are sent as POST. Their answers are large, or change from one try to the next. */
    private static final Pattern QUESTIONS = Pattern.compile("/api/v1/(readings|reviews|link-checks|levels/.*/hints)");

    private static final Duration LIFE = Duration.ofDays(1);

    /** The routes that need no account hand out tokens and recovery codes. */
    private static final Duration LIFE_WITHOUT_ACCOUNT = Duration.ofMinutes(10);

    /** Only drafts and moderators' bulk actions give longer answers, and each has a guard of its own. */
    private static final int LONGEST_ANSWER = 64 << 10;

    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int MOST_PAUSES = 100;

    /** A repeat that waits for the first request holds a thread. */
    private final Semaphore waiting = new Semaphore(16);

    private final IdempotencyKeyRepository keys;
    private final CommitMarker marker;
    private final RequestMappingHandlerMapping routes;
    private final HandlerExceptionResolver problems;

    IdempotencyFilter(
            IdempotencyKeyRepository keys,
            CommitMarker marker,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.keys = keys;
        this.marker = marker;
        this.routes = routes;
        this.problems = problems;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getHeader(IdempotencyHeaders.KEY) == null
                || !WRITING.contains(request.getMethod())
                || QUESTIONS.matcher(request.getRequestURI()).matches();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            String key = request.getHeader(IdempotencyHeaders.KEY);
            if (!IdempotencyHeaders.KEY_FORM.matcher(key).matches()) {
                throw new Refusal(
                        BAD_REQUEST,
                        "An Idempotency-Key has 16 to 128 ASCII characters, and no spaces. Use a random UUID.");
            }
            AccountId account = accountFor(request);
            KeyedRequest keyed;
            try {
                keyed = new KeyedRequest(request, key, account);
            } catch (IOException | ServletException | IllegalStateException unreadable) {
                // The route meets the same fault in the body, and names it.
                chain.doFilter(request, response);
                return;
            }
            Optional<Attempt> attempt = beginOrReplay(keyed, account, response);
            if (attempt.isPresent()) {
                carryOut(attempt.get(), keyed, response, chain);
            }
        } catch (Refusal | DataAccessException e) {
            problems.resolveException(request, response, null, e);
        }
    }

    /** Null on a route that needs none: the first request may have signed its sender in or out. */
    private @Nullable AccountId accountFor(HttpServletRequest request) {
        Authentication known = SecurityContextHolder.getContext().getAuthentication();
        return known != null && known.getPrincipal() instanceof Caller caller && !isOpenToAnyone(request)
                ? caller.id()
                : null;
    }

    private boolean isOpenToAnyone(HttpServletRequest request) {
        try {
            ServletRequestPathUtils.parseAndCache(request);
            HandlerExecutionChain found = routes.getHandler(request);
            Allow rule = found != null && found.getHandler() instanceof HandlerMethod route
                    ? route.getMethodAnnotation(Allow.class)
                    : null;
            return rule != null && rule.value() == Authority.ANYONE;
        } catch (Exception noSuchRoute) {
            return false;
        }
    }

    /** Empty once the first request's answer has been sent. */
    private Optional<Attempt> beginOrReplay(
            KeyedRequest request, @Nullable AccountId account, HttpServletResponse response) throws IOException {
        for (int pauses = 0; ; pauses++) {
            Optional<Attempt> attempt =
                    keys.begin(request.id(), account, account == null ? LIFE_WITHOUT_ACCOUNT : LIFE);
            if (attempt.isPresent()) {
                return attempt;
            }
            switch (keys.earlier(request.id())) {
                case Earlier.Answered answered -> {
                    Json.MAPPER
                            .readValue(request.encryptor().decrypt(answered.encrypted()), StoredAnswer.class)
                            .replay(response);
                    return Optional.empty();
                }
                case Earlier.AnswerLost lost ->
                    throw new Refusal(
                            CONFLICT, "This was done already, but the server stopped before it could answer.");
                case Earlier.Running running -> pause(pauses);
            }
        }
    }

    private void pause(int soFar) {
        if (soFar == MOST_PAUSES || !waiting.tryAcquire()) {
            throw new Refusal(SERVICE_UNAVAILABLE, "The first try at this is still running. Try again shortly.")
                    .retryAfter(2);
        }
        LockSupport.parkNanos(PAUSE.toNanos());
        waiting.release();
    }

    private void carryOut(Attempt attempt, KeyedRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ContentCachingResponseWrapper answer = new ContentCachingResponseWrapper(response);
        marker.during(attempt, () -> chain.doFilter(request, answer));
        try {
            if (isToBeKept(request, answer)) {
                keys.keepAnswer(
                        attempt, request.encryptor().encrypt(Json.MAPPER.writeValueAsBytes(StoredAnswer.of(answer))));
            } else if (answer.getStatus() < 500) {
                keys.forget(attempt);
            } else {
                keys.forgetUnlessCommitted(attempt);
            }
        } catch (DataAccessException e) {
            logger.warn("An answer could not be kept for repeats: " + e.getMessage());
        }
        answer.copyBodyToResponse();
    }

    /** A device that polls for its token is answered 202 until a member approves it. */
    private static boolean isToBeKept(HttpServletRequest request, ContentCachingResponseWrapper answer) {
        boolean stillPolling = answer.getStatus() == HttpServletResponse.SC_ACCEPTED
                && request.getRequestURI().equals("/api/v1/device-tokens");
        return answer.getStatus() / 100 == 2 && !stillPolling && answer.getContentSize() <= LONGEST_ANSWER;
    }
}
