package proofplay.service.ratelimits;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import proofplay.service.access.Caller;

/** Carries {@link RateLimited} out. */
@Component
class RateLimitInterceptor implements HandlerInterceptor, WebMvcConfigurer {
    /** Those that an import meets. */
    private static final Set<Limit> LIFTABLE = Set.of(Limit.UPLOADS, Limit.EDITS);

    private final RateLimits limits;
    private final ClientAddress address;

    RateLimitInterceptor(RateLimits limits, ClientAddress address) {
        this.limits = limits;
        this.address = address;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        RateLimited limited =
                handler instanceof HandlerMethod route ? route.getMethodAnnotation(RateLimited.class) : null;
        Authentication known = SecurityContextHolder.getContext().getAuthentication();
        Caller caller = known != null && known.getPrincipal() instanceof Caller holder ? holder : null;
        if (limited != null && !(caller != null && caller.unlimited() && LIFTABLE.contains(limited.value()))) {
            limits.take(
                    limited.value(), !limited.value().byAddress && caller != null ? "#" + caller.id() : address.get());
        }
        return true;
    }
}
