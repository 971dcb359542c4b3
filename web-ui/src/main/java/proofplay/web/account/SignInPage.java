package proofplay.web.account;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.primary;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import proofplay.api.wire.Credentials;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** Signing in and registering. */
@Route(value = "sign-in", layout = Frame.class)
@RouteAlias(value = "register", layout = Frame.class)
@AnonymousAllowed
public class SignInPage extends Screen {
    private boolean showsCodes;

    SignInPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        showsCodes = false;
        boolean isNew = address.location().getPath().equals("register");
        // Only a path of this site is returned to.
        String next = address.query("next").matches("[a-z][\\w/-]*(\\?[\\w=&%.+-]*)?") ? address.query("next") : "";
        String back = next.isEmpty() ? "" : "?next=" + Parts.encode(next);
        TextField name = Form.line("Username", 32);
        name.setAutocomplete(Autocomplete.USERNAME);
        if (isNew) {
            name.setHelperText("3 to 32 letters, digits, _ or -");
        }
        PasswordField password = Form.password("Password", isNew);
        String action = isNew ? "Create account" : "Sign in";
        Form form = new Form(
                action,
                () -> {
                    Credentials credentials = new Credentials(name.getValue().strip(), password.getValue());
                    if (isNew) {
                        register(credentials, next);
                    } else {
                        visitor.signIn(credentials);
                        leave(next);
                    }
                },
                name,
                password);
        add(box(
                "panel narrow",
                heading(action),
                form,
                isNew
                        ? link("/sign-in" + back, "I have an account")
                        : box(
                                "row spread",
                                link("/register" + back, "I am new here"),
                                link("/recover", "I forgot my password"))));
    }

    @Override
    protected boolean showsSomethingOnce() {
        return showsCodes;
    }

    /** The codes come before signing in, so that they are seen even if that fails. */
    private void register(Credentials credentials, String next) {
        List<String> codes = api().account().register(credentials).codes();
        showsCodes = true;
        removeAll();
        add(box(
                "panel narrow",
                heading("Your recovery codes"),
                text("notice calm", "Welcome, " + credentials.username() + ". Your account is ready."),
                new RecoveryCodesView(credentials.username(), codes),
                box("row", primary("I have saved them", () -> leave(next)))));
        Parts.attempt(() -> visitor.signIn(credentials));
    }

    private static void leave(String next) {
        UI.getCurrent().getPage().setLocation("/" + next);
    }
}
