package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import proofplay.api.wire.account.LinkCheck;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Plain;

/** Confirms an address on a click, since mail scanners open links by themselves. */
@Route(value = "confirm-email", layout = Frame.class)
@AnonymousAllowed
public class ConfirmEmailPage extends FormScreen {
    ConfirmEmailPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        Optional<String> dead =
                DeadLink.reason(api(), address, LinkCheck.Kind.EMAIL_CONFIRMATION, address.field("code"));
        if (dead.isPresent()) {
            add(box(
                    "panel narrow",
                    heading(tr("Confirm your address")),
                    text("notice", dead.get()),
                    link("/settings", tr("Settings"))));
            return;
        }
        add(box(
                "panel narrow",
                heading(tr("Confirm your address")),
                muted(tr("It is used only to recover your account.")),
                form("/confirm-email", tr("Confirm"), Plain.hidden("code", address.field("code")))));
    }

    @Override
    public Optional<String> receive(Address address) {
        api().account().confirmEmail(address.field("code"));
        add(box("panel narrow", heading(tr("The address is confirmed.")), link("/settings", tr("Settings"))));
        return Optional.empty();
    }
}
