package proofplay.web.edge;

import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;

/** Whoever is making the present request. Their token is in a cookie that scripts cannot read, so a sign-in outlasts a restart of the site. */
@Component
public class Visitor {
    private static final Duration COOKIE_LIFE = Duration.ofDays(90);

    private final Backend backend;

    Visitor(Backend backend) {
        this.backend = backend;
    }

    public ProofplayClient api() {
        return backend.clientFor(request());
    }

    /** The account, read once for each request; empty for a visitor. */
    public Optional<AccountInfo> me() {
        HttpServletRequest request = request();
        if (request.getAttribute(Known.class.getName()) instanceof Known known) {
            return known.account();
        }
        Optional<AccountInfo> account = Backend.token(request).flatMap(token -> lookUp());
        request.setAttribute(Known.class.getName(), new Known(account));
        return account;
    }

    /** Has the account read again, after this request has changed it. */
    public void forget() {
        request().removeAttribute(Known.class.getName());
    }

    public boolean is(String username) {
        return me().filter(me -> me.username().equals(username)).isPresent();
    }

    public boolean actsAs(Role role) {
        return me().filter(me -> me.actsAs(role)).isPresent();
    }

    /** Holds from the next request on. */
    public void signIn(Credentials credentials) {
        setCookie(api().signIn(credentials).token(), COOKIE_LIFE);
        // A new session id, in case someone else planted the old one.
        request().changeSessionId();
    }

    public void signOut() {
        setCookie("", Duration.ZERO);
        if (lookUp().isPresent()) {
            api().signOut();
        }
    }

    /** The site's address as this visitor reaches it. */
    public String origin() {
        return request().getRequestURL().toString().replaceFirst("(?<=[^/:])/.*", "");
    }

    private record Known(Optional<AccountInfo> account) {}

    private Optional<AccountInfo> lookUp() {
        try {
            return Optional.of(api().me());
        } catch (ApiException.Refused e) {
            if (e.status() != 401) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static void setCookie(String value, Duration life) {
        VaadinServletResponse.getCurrent()
                .addHeader(
                        HttpHeaders.SET_COOKIE,
                        ResponseCookie.from(Backend.COOKIE, value)
                                .path("/")
                                .httpOnly(true)
                                .sameSite("Lax")
                                .secure(request().isSecure())
                                .maxAge(life)
                                .build()
                                .toString());
    }

    private static HttpServletRequest request() {
        return VaadinServletRequest.getCurrent().getHttpServletRequest();
    }
}
