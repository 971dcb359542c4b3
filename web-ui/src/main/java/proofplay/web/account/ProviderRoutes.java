package proofplay.web.account;

import com.vaadin.flow.component.Component;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;
import proofplay.api.client.ApiException;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.site.Provider;
import proofplay.web.edge.Backend;
import proofplay.web.edge.PublicAddress;
import proofplay.web.edge.SignInCookies;
import proofplay.web.parts.Parts;

/** Sends a browser to a provider, and takes it back. These are links and not forms, since the site's forms may lead to no other origin. */
@RestController
class ProviderRoutes {
    private static final String MOVED = "moved";

    private final Backend backend;
    private final PublicAddress site;

    ProviderRoutes(Backend backend, PublicAddress site) {
        this.backend = backend;
        this.site = site;
    }

    static Component link(Provider.Offer provider, String words, String next, String invitation) {
        return Parts.styled("action", Parts.plainLink(path(provider.id(), next, invitation), words));
    }

    private static String path(String provider, String next, String invitation) {
        return "/sign-in/with/" + Parts.encode(provider) + "?next=" + Parts.encode(next)
                + (invitation.isEmpty() ? "" : "&invitation=" + Parts.encode(invitation));
    }

    @GetMapping("/sign-in/with/{provider}")
    ResponseEntity<Void> depart(
            @PathVariable String provider,
            @RequestParam(defaultValue = "") String next,
            @RequestParam(defaultValue = "") String invitation,
            HttpServletRequest request,
            HttpServletResponse response) {
        // The provider returns to the public host, which would not get a cookie set by another. A proxy may hide the
        // host, so this is tried once.
        if (request.getParameter(MOVED) == null
                && !request.getServerName()
                        .equalsIgnoreCase(UriComponentsBuilder.fromUriString(site.of(request))
                                .build()
                                .getHost())) {
            return seeOther(site.of(request) + path(provider, next, invitation) + "&" + MOVED);
        }
        return follow(
                new SignInCookies(request, response),
                new SignInCookies.Pending("", next, invitation),
                () -> backend.clientFor(request).signIns().depart(provider, site.of(request) + Provider.RETURN_PATH));
    }

    @GetMapping(Provider.RETURN_PATH)
    ResponseEntity<Void> arrive(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String code,
            HttpServletRequest request,
            HttpServletResponse response) {
        SignInCookies cookies = new SignInCookies(request, response);
        return follow(
                cookies,
                cookies.pending(),
                () -> backend.clientFor(request)
                        .signIns()
                        .returned(new SignInStep.Return(cookies.pending().ticket(), state, code)));
    }

    private static ResponseEntity<Void> follow(
            SignInCookies cookies, SignInCookies.Pending pending, Supplier<SignInStep> step) {
        String onward;
        try {
            onward = cookies.follow(step.get(), pending);
        } catch (ApiException e) {
            cookies.noteFailure(Parts.explain(e));
            onward = "/sign-in/failed?next=" + Parts.encode(pending.next()) + "&invitation="
                    + Parts.encode(pending.invitation());
        }
        return seeOther(onward);
    }

    private static ResponseEntity<Void> seeOther(String onward) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, onward)
                .cacheControl(CacheControl.noStore())
                .build();
    }
}
