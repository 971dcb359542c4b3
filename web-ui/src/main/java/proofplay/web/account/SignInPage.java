package proofplay.web.account;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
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
    SignInPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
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
                        api().register(credentials);
                    }
                    visitor.signIn(credentials);
                    UI.getCurrent().getPage().setLocation("/" + next);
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
}
