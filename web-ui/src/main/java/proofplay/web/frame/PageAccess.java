package proofplay.web.frame;

import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.auth.AccessCheckDecision;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.server.auth.NavigationContext;
import com.vaadin.flow.spring.AuthenticationUtil;
import java.security.Principal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;

/**
 * Holds each page to its {@code @AnonymousAllowed}, {@code @PermitAll} or {@code @RolesAllowed}. A page that has none opens
 * for nobody. level-service has its own rule for all that a page reads or does.
 */
@Component
public class PageAccess extends NavigationAccessControl implements VaadinServiceInitListener {
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addUIInitListener(created -> created.getUI().addBeforeEnterListener(this));
    }

    /** The way back from signing in travels in the address, where Vaadin would keep it in the session. */
    public static Location signInBefore(Location wanted) {
        return new Location("sign-in", QueryParameters.of("next", wanted.getPathWithQueryParameters()));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        try {
            HttpStatus status = status(event.getNavigationTarget(), event.getLocation());
            if (status == HttpStatus.UNAUTHORIZED) {
                Location signIn = signInBefore(event.getLocation());
                event.forwardTo(signIn.getPath(), signIn.getQueryParameters());
            } else if (status == HttpStatus.FORBIDDEN) {
                event.rerouteToError(AccessDeniedException.class);
            }
        } catch (ApiException e) {
            event.rerouteToError(e, "");
        }
    }

    /**
     * 200, 401 or 403. The caller is looked up only for a page that is closed to visitors.
     *
     * @throws ApiException if level-service cannot say who the caller is
     */
    public HttpStatus status(Class<?> page, Location location) {
        if (allows(page, location, null, role -> false)) {
            return HttpStatus.OK;
        }
        Principal caller = AuthenticationUtil.getSecurityHolderAuthentication();
        if (caller == null) {
            return HttpStatus.UNAUTHORIZED;
        }
        return allows(page, location, caller, AuthenticationUtil.getSecurityHolderRoleChecker()::apply)
                ? HttpStatus.OK
                : HttpStatus.FORBIDDEN;
    }

    private boolean allows(Class<?> page, Location location, @Nullable Principal caller, Predicate<String> roles) {
        NavigationContext context = new NavigationContext(
                VaadinService.getCurrent().getRouter(), page, location, RouteParameters.empty(), caller, roles, false);
        return checkAccess(context, true).decision() == AccessCheckDecision.ALLOW;
    }
}
