package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.DeviceApproval;
import proofplay.api.wire.account.TokenTerms;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;

/** Approves a device's sign-in. The code is always typed, so that a link from a stranger cannot fill it in. */
@Route(value = "device", layout = Frame.class)
@PermitAll
public class DevicePage extends Screen {
    DevicePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        TextField code = Form.line(tr("Code"), 20);
        Div panel = box("panel narrow", heading(tr("Sign a device in")));
        Div steps = box(
                "stack",
                muted(
                        tr(
                                "Type the code that your own client or game shows. Never type one that someone sent you: it would give them your account.")));
        steps.add(new Form(tr("Continue"), () -> panel.replace(steps, approval(code.getValue())), code));
        panel.add(steps);
        add(panel);
    }

    private Div approval(String code) {
        TokenTerms terms = api().account().deviceTerms(code);
        boolean offersStaff = terms.scopes() == null && visitor.actsAs(Role.MODERATOR);
        Checkbox staff = new Checkbox(
                visitor.actsAs(Role.ADMIN)
                        ? tr("Also give it my powers as an admin")
                        : tr("Also give it my powers as a moderator"));
        staff.setHelperText(
                tr(
                        "It could then hide levels, ban members and use every other staff power of yours. Playing and publishing do not need this."));
        staff.setVisible(offersStaff);
        Div approval = box(
                "stack",
                text("whole", TokensPanel.name(terms.name())),
                text(
                        "notice",
                        offersStaff
                                ? tr("It can do everything that a member can, in your name.")
                                : TokensPanel.rights(terms.scopes())),
                staff);
        approval.add(new Form(tr("Approve"), () -> {
            api().account().approveDevice(new DeviceApproval(code, staff.getValue()));
            approval.removeAll();
            approval.add(text("notice calm", tr("The device is signed in. You can go back to it.")));
        }));
        return approval;
    }
}
