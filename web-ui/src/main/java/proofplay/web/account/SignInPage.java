package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Optional;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Credentials;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;

/** Signing in and registering. */
@Route(value = "sign-in", layout = Frame.class)
@RouteAlias(value = "register", layout = Frame.class)
@AnonymousAllowed
public class SignInPage extends FormScreen {
    SignInPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        String back = next(address).isEmpty() ? "" : "?next=" + Parts.encode(next(address));
        Component name = AccountFields.username(address);
        if (isNew(address)) {
            describe(new Preview(
                    "/register",
                    tr("Create account"),
                    tr("Keep your wins, climb the leaderboards and publish levels of your own."),
                    null));
            add(box(
                    "panel narrow",
                    heading(tr("Create account")),
                    form(
                            "/register" + back,
                            tr("Create account"),
                            box("stack tight", name, text("muted small", tr("3 to 32 letters, digits, _ or -"))),
                            AccountFields.newPassword(tr("Password"))),
                    link("/sign-in" + back, tr("I have an account"))));
        } else {
            describe(new Preview(
                    "/sign-in",
                    tr("Sign in"),
                    tr("Keep your wins, climb the leaderboards and publish levels of your own."),
                    null));
            add(box(
                    "panel narrow",
                    heading(tr("Sign in")),
                    form(
                            "/sign-in" + back,
                            tr("Sign in"),
                            name,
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
                            link("/register" + back, tr("I am new here")),
                            link("/recover", tr("I forgot my password")))));
        }
    }

    @Override
    public Optional<String> receive(Address address) {
        Credentials credentials = new Credentials(address.field("username").strip(), address.field("password"));
        if (!isNew(address)) {
            visitor.signIn(credentials);
            return Optional.of("/" + next(address));
        }
        List<String> codes = api().account().register(credentials).codes();
        Div panel = box(
                "panel narrow",
                heading(tr("Your recovery codes")),
                text("notice calm", tr("Welcome, {0}. Your account is ready.", credentials.username())),
                new RecoveryCodesView(credentials.username(), codes),
                box("row", Parts.styled("action primary", link("/" + next(address), tr("I have saved them")))));
        add(panel);
        try {
            visitor.signIn(credentials);
        } catch (ApiException e) {
            // The codes must be seen even so.
            panel.add(text("error", Parts.explain(e)));
        }
        return Optional.empty();
    }

    private static boolean isNew(Address address) {
        return address.location().getPath().equals("register");
    }

    /** Only a path of this site is returned to. */
    private static String next(Address address) {
        return address.query("next").matches("[a-z][\\w/-]*(\\?[\\w=&%.+~-]*)?") ? address.query("next") : "";
    }
}
