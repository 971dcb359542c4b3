package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.PasswordField;
import java.util.function.Consumer;
import proofplay.api.wire.account.SignInMethods;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;

/** Asks a member to show that it is really they, before a weighty change: by their password, or without one, by signing in through their provider again. */
record Confirmation(Visitor visitor) {
    /** {@code withPassword} gets an empty text from a member who has none. */
    void ask(String question, String action, Component detail, Consumer<String> withPassword) {
        SignInMethods methods = visitor.api().signIns().methods();
        if (methods.password()) {
            PasswordField password = Form.password(tr("Your password"), false);
            Form.ask(question, action, () -> withPassword.accept(password.getValue()), detail, password);
        } else if (methods.confirmed()) {
            Form.ask(question, action, () -> withPassword.accept(""), detail);
        } else {
            Div ways = box("row");
            visitor.site().providers().stream()
                    .filter(provider -> methods.identities().stream()
                            .anyMatch(linked -> linked.provider().equals(provider.id())))
                    .forEach(provider -> ways.add(
                            ProviderRoutes.link(provider, tr("Confirm with {0}", provider.name()), "settings", "")));
            Form.tell(
                    question,
                    muted(tr("First confirm that it is you. You then have ten minutes for this change.")),
                    ways,
                    link("/recover", tr("Or set a password with a recovery code")));
        }
    }
}
