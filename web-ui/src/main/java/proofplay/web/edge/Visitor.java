package proofplay.web.edge;

import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import jakarta.servlet.http.HttpServletRequest;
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
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.api.wire.site.SiteInfo;

/** Whoever is making the present request. Their token is in a cookie that scripts cannot read, so a sign-in outlasts a restart of the site. */
@Component
public class Visitor {
    private final CookieAuthentication authentication;
    private final Backend backend;
    private final Identity identity;
    private final PublicAddress address;

    private record Staff(List<SiteStatus.Staff> all) {}

    Visitor(Backend backend, CookieAuthentication authentication, Identity identity, PublicAddress address) {
        this.authentication = authentication;
        this.backend = backend;
        this.identity = identity;
        this.address = address;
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

    /** Whether the site has no staff but this visitor. */
    public boolean isOnlyStaff() {
        return staff().stream().allMatch(each -> is(each.username()));
    }

    /** Any account's role. */
    public Role roleOf(String username) {
        return staff().stream()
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

    public SiteInfo site() {
        return identity.current();
    }

    /** Has the site's identity read again, after this request has changed it. */
    public void forgetSite() {
        identity.forget();
    }

    public SignInCookies cookies() {
        return new SignInCookies(request(), VaadinServletResponse.getCurrent());
    }

    /** Returns the path to go on to: {@code next}, or the page of a second factor. */
    public String signIn(Credentials credentials, String next) {
        SignInStep step = api().signIns().begin(credentials);
        if (step.token() != null && !isAlive(step.token().token())) {
            // Back has led to a form that was sent before, and whose sign-in has ended since.
            step = api().withIdempotencyKeys(() -> null).signIns().begin(credentials);
        }
        return follow(step, new SignInCookies.Pending("", next, ""));
    }

    /** See {@link SignInCookies#follow}. */
    public String follow(SignInStep step, SignInCookies.Pending pending) {
        String onward = cookies().follow(step, pending);
        forget();
        return onward;
    }

    public void signOut() {
        cookies().dropToken();
        if (me().isPresent()) {
            api().signOut();
        }
    }

    /** The site's address as this visitor reaches it. */
    public String origin() {
        return Requests.origin(request());
    }

    /** The same as the site names it to others. */
    public String publicAddress() {
        return address.of(request());
    }

    private boolean isAlive(String token) {
        try {
            api().withToken(token).me();
            return true;
        } catch (ApiException.Refused e) {
            return e.status() != 401;
        }
    }

    /** Read once for each request that needs them. */
    private List<SiteStatus.Staff> staff() {
        if (request().getAttribute(Staff.class.getName()) instanceof Staff staff) {
            return staff.all();
        }
        knowStaff(readStaff());
        return staff();
    }

    /** A page that has its data is not failed for want of a badge. */
    private List<SiteStatus.Staff> readStaff() {
        try {
            return api().community().staff().items();
        } catch (ApiException e) {
            return List.of();
        }
    }

    private static HttpServletRequest request() {
        return VaadinServletRequest.getCurrent().getHttpServletRequest();
    }
}
