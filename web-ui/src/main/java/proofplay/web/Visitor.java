package proofplay.web;

import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;

/** Whoever is making the present request. Their token stays on the server, in their HTTP session. */
@Component
class Visitor {
    private final ProofplayClient service;

    Visitor(ProofplayClient service) {
        this.service = service;
    }

    ProofplayClient api() {
        return service.withToken(token().map(IssuedToken::token).orElse(null));
    }

    Optional<String> name() {
        return token().map(IssuedToken::username);
    }

    void signIn(Credentials credentials) {
        IssuedToken token = service.signIn(credentials);
        // A new session id, in case someone else planted the old one.
        if (VaadinRequest.getCurrent() instanceof VaadinServletRequest request) {
            request.changeSessionId();
        }
        VaadinSession.getCurrent().setAttribute(IssuedToken.class, token);
    }

    void signOut() {
        ProofplayClient member = api();
        VaadinSession.getCurrent().setAttribute(IssuedToken.class, null);
        member.signOut();
    }

    private static Optional<IssuedToken> token() {
        return Optional.ofNullable(VaadinSession.getCurrent().getAttribute(IssuedToken.class));
    }
}
