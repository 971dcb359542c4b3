package proofplay.service.access;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNAUTHORIZED;
import static proofplay.service.access.Who.ANYONE;
import static proofplay.service.access.Who.SIGNED_IN;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import proofplay.api.wire.Role;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;

/** Holds every request to its route's {@link Allow}, before the body is read. */
@Component
class Gatekeeper implements HandlerInterceptor {
    private final RateLimits limits;
    private final ClientAddress address;

    Gatekeeper(RateLimits limits, ClientAddress address) {
        this.limits = limits;
        this.address = address;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route
                && route.getBeanType().getName().startsWith("proofplay.")) {
            Allow rule =
                    Objects.requireNonNull(route.getMethodAnnotation(Allow.class), () -> route + " states no rule");
            Authentication known = SecurityContextHolder.getContext().getAuthentication();
            Account caller = known != null && known.getPrincipal() instanceof Account account ? account : null;
            admit(rule.value(), caller);
            for (Limit limit : rule.limits()) {
                limits.take(limit, limit.byAddress || caller == null ? address.get() : "#" + caller.id());
            }
        }
        return true;
    }

    private static void admit(Who who, @Nullable Account caller) {
        if (who == ANYONE) {
            return;
        }
        if (caller == null) {
            Refusal refusal = new Refusal(UNAUTHORIZED, "Sign in first.");
            refusal.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            throw refusal;
        }
        if (who == SIGNED_IN) {
            return;
        }
        String restriction = caller.restriction();
        if (restriction != null) {
            throw new Refusal(FORBIDDEN, restriction);
        }
        Role needed = Role.valueOf(who.name());
        if (!caller.actsAs(needed)) {
            throw new Refusal(FORBIDDEN, "This is for " + needed.word() + "s only.");
        }
    }
}
