package proofplay.web;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Credentials;

/** Signing in and registering. */
@Route(value = "sign-in", layout = Frame.class)
@RouteAlias(value = "register", layout = Frame.class)
@PageTitle("Your account · Proofplay")
public class AccountPage extends Div implements BeforeEnterObserver {
    private final Visitor visitor;

    AccountPage(Visitor visitor) {
        this.visitor = visitor;
    }

    /** The path if it is one of this site's own to come back to, and otherwise the gallery's. */
    static String returnable(String path) {
        return path.matches("publish(/\\w+)?|levels/\\w+") ? path : "";
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        boolean isNew = event.getLocation().getPath().equals("register");
        String next = returnable(event.getLocation()
                .getQueryParameters()
                .getSingleParameter("next")
                .orElse(""));
        TextField name = new TextField("Username");
        PasswordField password = new PasswordField("Password");
        name.setWidthFull();
        password.setWidthFull();
        password.setValueChangeMode(ValueChangeMode.EAGER);
        if (isNew) {
            name.setHelperText("3 to 32 letters, digits, _ or -");
            password.setHelperText("8 to 128 characters");
        }
        Span error = Parts.text("error", "");
        String action = isNew ? "Create account" : "Sign in";
        Button submit = Parts.primary(action, () -> {
            Credentials credentials = new Credentials(name.getValue().strip(), password.getValue());
            try {
                if (isNew) {
                    visitor.api().register(credentials);
                }
                visitor.signIn(credentials);
                UI.getCurrent().navigate(next);
            } catch (ApiException e) {
                error.setText(Parts.explain(e));
            }
        });
        submit.addClickShortcut(Key.ENTER).listenOn(password);
        Anchor other = isNew
                ? new Anchor("/sign-in?next=" + next, "I have an account")
                : new Anchor("/register?next=" + next, "I am new here");
        removeAll();
        add(Parts.box("panel narrow", new H1(action), name, password, error, submit, other));
    }
}
