package proofplay.web.account;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** Confirms an address on a click, since mail scanners open links by themselves. */
@Route(value = "confirm-email", layout = Frame.class)
@AnonymousAllowed
public class ConfirmEmailPage extends Screen {
    ConfirmEmailPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(box(
                "panel narrow",
                heading("Confirm your address"),
                muted("It is used only to recover your account."),
                new Form("Confirm", () -> {
                    api().account().confirmEmail(address.query("code"));
                    Parts.toast("The address is confirmed.");
                    Parts.go("/settings");
                })));
    }
}
