package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import proofplay.api.client.ApiException;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Plain;

/** Signing out, by a plain form, so that it needs no script. It is open to visitors, so that a repeat succeeds too. */
@Route(value = "sign-out", layout = Frame.class)
@AnonymousAllowed
public class SignOutPage extends FormScreen {
    private static final Logger LOG = LoggerFactory.getLogger(SignOutPage.class);

    SignOutPage(Visitor visitor) {
        super(visitor);
    }

    /** The button for other pages. */
    public static Component button() {
        return Plain.form("post", "/sign-out", "row", Plain.button("action", tr("Sign out")));
    }

    @Override
    protected void show(Address address) {
        add(box("panel narrow", heading(tr("Sign out")), form("/sign-out", tr("Sign out"))));
    }

    @Override
    public Optional<String> receive(Address address) {
        try {
            visitor.signOut();
        } catch (ApiException e) {
            // The cookie, which held the token's only copy, is dropped first.
            LOG.warn("A token could not be revoked at signing out: {}", e.getMessage());
        }
        return Optional.of("/");
    }
}
