package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.LinkCheck;
import proofplay.api.wire.account.Recovery;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Plain;

/** Choosing a new password by a recovery code, or by a link in an email. */
@Route(value = "recover", layout = Frame.class)
@AnonymousAllowed
public class RecoverPage extends FormScreen {
    RecoverPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        Optional<String> dead = DeadLink.reason(api(), address, LinkCheck.Kind.RECOVERY, address.field("code"));
        HtmlContainer form = form(
                "/recover",
                tr("Set the password"),
                box(
                        "stack tight",
                        AccountFields.username(address, 254),
                        text(
                                "muted small",
                                tr("Forgotten it? Type your confirmed email address, and ask for a link below."))),
                Plain.field(
                        tr("Recovery code"),
                        "text",
                        "code",
                        dead.isPresent() ? "" : address.field("code"),
                        "autocomplete",
                        "off",
                        "maxlength",
                        "60",
                        "required",
                        ""),
                AccountFields.newPassword(tr("New password")));
        form.add(Plain.button(
                "action", tr("No code? Email me a link"), "name", "mail", "value", "true", "formnovalidate", ""));
        Div panel = box("panel narrow", heading(tr("Recover your account")));
        dead.ifPresent(why -> panel.add(text("notice", why)));
        panel.add(
                form,
                text(
                        "muted small",
                        tr(
                                "If the provider that you signed in with is no longer offered, and you have no code or address, ask an admin for a link.")));
        add(panel);
    }

    @Override
    public Optional<String> receive(Address address) {
        String name = address.field("username").strip();
        if (!address.field("mail").isEmpty()) {
            api().account().mailRecoveryLink(name);
            add(box(
                    "panel narrow",
                    heading(tr("Recover your account")),
                    text(
                            "notice calm",
                            name.contains("@")
                                    ? tr(
                                            "If an account has confirmed that address, an email with its username and a link is on its way.")
                                    : tr("If that account has a confirmed address, a link is on its way."))));
            return Optional.empty();
        }
        api().account().recover(new Recovery(name, address.field("code"), address.field("password")));
        return Optional.of(visitor.signIn(new Credentials(name, address.field("password")), "settings"));
    }
}
