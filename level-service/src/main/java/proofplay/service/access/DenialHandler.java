package proofplay.service.access;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNAUTHORIZED;
import static proofplay.api.text.English.mark;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authorization.AuthorityAuthorizationDecision;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import proofplay.service.http.Refusal;

/** Says why a request was denied, in a problem detail. A mistyped path or method is denied by default, and is answered as the mistake that it is. */
record DenialHandler(RequestMappingHandlerMapping routes, HandlerExceptionResolver problems)
        implements AuthenticationEntryPoint, AccessDeniedHandler {
    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException denial) {
        problems.resolveException(request, response, null, explain(request, denial.getCause(), null));
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denial) {
        Caller caller = (Caller)
                Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication())
                        .getPrincipal();
        problems.resolveException(request, response, null, explain(request, denial, caller));
    }

    private Exception explain(HttpServletRequest request, @Nullable Throwable denial, @Nullable Caller caller) {
        if (!(denial instanceof AuthorizationDeniedException denied
                && denied.getAuthorizationResult() instanceof AuthorityAuthorizationDecision lacking)) {
            return withoutRule(request);
        }
        if (caller == null) {
            Refusal refusal = new Refusal(UNAUTHORIZED, "Sign in first.");
            refusal.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            return refusal;
        }
        if (caller.scopes().equals(Caller.WITHOUT_STAFF) && caller.restriction() == null) {
            return new Refusal(FORBIDDEN, "This sign-in was given no staff powers. Sign in again, and allow them.");
        }
        if (Caller.isLimited(caller.scopes()) && caller.restriction() == null) {
            return new Refusal(
                    FORBIDDEN,
                    "This token is limited to the scopes \"{0}\", which do not allow that.",
                    caller.scopes());
        }
        if (caller.lacksSecondFactor() && caller.restriction() == null) {
            return new Refusal(FORBIDDEN, "This site requires a second factor of its staff.");
        }
        String role = lacking.getAuthorities().iterator().next().toString().toLowerCase(Locale.ROOT);
        return new Refusal(
                FORBIDDEN, Objects.requireNonNullElse(caller.restriction(), mark("This is for {0}s only.", role)));
    }

    private Exception withoutRule(HttpServletRequest request) {
        try {
            ServletRequestPathUtils.parseAndCache(request);
            return routes.getHandler(request) == null
                    ? new Refusal(NOT_FOUND, "There is no such route.")
                    : new Refusal(FORBIDDEN, "This route states no rule, so it is denied to everyone.");
        } catch (Exception wrongMethod) {
            return wrongMethod;
        }
    }
}
