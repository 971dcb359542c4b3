package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import proofplay.api.wire.Credentials;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;

/** Signing in. */
@Route(value = "sign-in", layout = Frame.class)
@AnonymousAllowed
public class SignInPage extends FormScreen {
    SignInPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        String carried = AccountFields.carried(address);
        describe(new Preview("/sign-in", tr("Sign in"), AccountFields.benefit(), null));
        add(box(
                "panel narrow",
                heading(tr("Sign in")),
                AccountFields.providers(visitor.site(), address),
                form(
                        "/sign-in" + carried,
                        tr("Sign in"),
                        AccountFields.username(address),
                        Plain.field(
                                tr("Password"),
                                "password",
                                "password",
                                "",
                                "autocomplete",
                                "current-password",
                                "required",
                                "")),
                box(
                        "row spread",
                        link("/register" + carried, tr("I am new here")),
                        link("/recover", tr("I forgot my password")))));
    }

    @Override
    public Optional<String> receive(Address address) {
        return Optional.of(visitor.signIn(
                new Credentials(address.field("username").strip(), address.field("password")), address.query("next")));
    }
}
