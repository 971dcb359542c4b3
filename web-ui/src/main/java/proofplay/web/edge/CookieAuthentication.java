package proofplay.web.edge;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.DeferredSecurityContext;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.HttpRequestResponseHolder;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import proofplay.api.client.ApiException;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Role;

/**
 * Tells Spring Security whose token a request's cookie holds. level-service is asked when something first needs to know,
 * and its answer lasts for that request alone. The authorities are the roles that the account acts in now, so a suspended
 * account has none.
 */
@Component
class CookieAuthentication implements SecurityContextRepository {
    private final Backend backend;

    private record Deferred(Supplier<SecurityContext> context) implements DeferredSecurityContext {
        @Override
        public SecurityContext get() {
            return context.get();
        }

        @Override
        public boolean isGenerated() {
            return get().getAuthentication() == null;
        }
    }

    CookieAuthentication(Backend backend) {
        this.backend = backend;
    }

    /** Reading the context throws {@link ApiException} if level-service cannot say whose the token is. */
    @Override
    public DeferredSecurityContext loadDeferredContext(HttpServletRequest request) {
        return new Deferred(SingletonSupplier.of(() -> lookUp(request)));
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still demands it.
    public SecurityContext loadContext(HttpRequestResponseHolder exchange) {
        return lookUp(exchange.getRequest());
    }

    @Override
    public boolean containsContext(HttpServletRequest request) {
        return Backend.token(request).isPresent();
    }

    /** Nothing is kept between requests but the cookie, which {@link Visitor} sets. */
    @Override
    public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {}

    private SecurityContext lookUp(HttpServletRequest request) {
        if (!containsContext(request)) {
            return new SecurityContextImpl();
        }
        try {
            AccountInfo account = backend.clientFor(request).me();
            List<SimpleGrantedAuthority> roles = Stream.of(Role.values())
                    .filter(account::actsAs)
                    .map(role -> new SimpleGrantedAuthority("ROLE_" + role.name()))
                    .toList();
            return new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(account, null, roles));
        } catch (ApiException.Refused e) {
            if (e.status() != 401) {
                throw e;
            }
            return new SecurityContextImpl();
        }
    }
}
