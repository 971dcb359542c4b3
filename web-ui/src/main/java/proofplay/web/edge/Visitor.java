package proofplay.web.edge;

import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.SiteStatus;

/** Whoever is making the present request. Their token is in a cookie that scripts cannot read, so a sign-in outlasts a restart of the site. */
@Component
public class Visitor {
    private static final Duration COOKIE_LIFE = Duration.ofDays(90);

    private final CookieAuthentication authentication;
    private final Backend backend;

    private record Staff(List<SiteStatus.Staff> all) {}

    Visitor(Backend backend, CookieAuthentication authentication) {
        this.authentication = authentication;
        this.backend = backend;
    }

    public ProofplayClient api() {
        return backend.clientFor(request());
    }

    /** The account, read once for each request; empty for a visitor. */
    public Optional<AccountInfo> me() {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        return caller != null && caller.getPrincipal() instanceof AccountInfo account
                ? Optional.of(account)
                : Optional.empty();
    }

    /** Has the account read again, after this request has changed it. */
    public void forget() {
        SecurityContextHolder.setDeferredContext(authentication.loadDeferredContext(request()));
    }

    public boolean is(String username) {
        return me().filter(me -> me.username().equals(username)).isPresent();
    }

    public boolean actsAs(Role role) {
        return me().filter(me -> me.actsAs(role)).isPresent();
    }

    /** Any account's role. The staff are read once for each request that shows a name. */
    public Role roleOf(String username) {
        if (!(request().getAttribute(Staff.class.getName()) instanceof Staff staff)) {
            knowStaff(readStaff());
            return roleOf(username);
        }
        return staff.all().stream()
                .filter(each -> each.username().equals(username))
                .map(SiteStatus.Staff::role)
                .findFirst()
                .orElse(Role.MEMBER);
    }

    /** For a page that has the staff among its own data. */
    public void knowStaff(List<SiteStatus.Staff> staff) {
        request().setAttribute(Staff.class.getName(), new Staff(staff));
    }

    /** What waits for a moderator; empty for anyone else. */
    public Optional<Backlog> backlog() {
        return actsAs(Role.MODERATOR) ? Optional.of(api().moderation().backlog()) : Optional.empty();
    }

    public void signIn(Credentials credentials) {
        String token = api().signIn(credentials).token();
        setCookie(token, COOKIE_LIFE);
        request().setAttribute(Backend.COOKIE, token);
        forget();
        if (request().getSession(false) != null) {
            // A new session id, in case someone else planted the old one.
            request().changeSessionId();
        }
    }

    public void signOut() {
        setCookie("", Duration.ZERO);
        if (me().isPresent()) {
            api().signOut();
        }
    }

    /** The site's address as this visitor reaches it. */
    public String origin() {
        return Requests.origin(request());
    }

    /** A page that has its data is not failed for want of a badge. */
    private List<SiteStatus.Staff> readStaff() {
        try {
            return api().community().staff().items();
        } catch (ApiException e) {
            return List.of();
        }
    }

    private static void setCookie(String value, Duration life) {
        Cookies.set(request(), VaadinServletResponse.getCurrent(), Backend.COOKIE, value, life);
    }

    private static HttpServletRequest request() {
        return VaadinServletRequest.getCurrent().getHttpServletRequest();
    }
}
