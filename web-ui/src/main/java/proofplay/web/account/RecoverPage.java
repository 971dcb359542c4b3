package proofplay.web.account;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.Recovery;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** Choosing a new password by a recovery code, or by a link in an email. */
@Route(value = "recover", layout = Frame.class)
@AnonymousAllowed
public class RecoverPage extends Screen {
    RecoverPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        TextField name = Form.line("Username", 32);
        TextField code = Form.line("Recovery code", 60);
        PasswordField password = Form.password("New password", true);
        name.setValue(address.query("username"));
        code.setValue(address.query("code"));
        add(box(
                "panel narrow",
                heading("Recover your account"),
                new Form(
                        "Set the password",
                        () -> {
                            api().account()
                                    .recover(new Recovery(
                                            name.getValue().strip(), code.getValue(), password.getValue()));
                            visitor.signIn(new Credentials(name.getValue().strip(), password.getValue()));
                            UI.getCurrent().getPage().setLocation("/settings");
                        },
                        name,
                        code,
                        password),
                button("No code? Email me a link", () -> {
                    api().account().mailRecoveryLink(name.getValue());
                    Parts.toast("If that account has a confirmed address, a link is on its way.");
                })));
    }
}
