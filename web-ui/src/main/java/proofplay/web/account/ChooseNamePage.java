package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Objects;
import java.util.Optional;
import proofplay.api.wire.account.SignInStep;
import proofplay.web.edge.SignInCookies;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;

/** Makes an account for someone whom a provider has vouched for. */
@Route(value = "sign-in/name", layout = Frame.class)
@AnonymousAllowed
public class ChooseNamePage extends FormScreen {
    ChooseNamePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        String invitation = address.fields()
                .getOrDefault("invitation", visitor.cookies().pending().invitation());
        Optional<Component> dead = AccountFields.deadInvitation(visitor, address, invitation);
        add(box(
                "panel narrow",
                heading(tr("Choose your name")),
                dead.orElseGet(() -> new Text("")),
                form(
                        "/sign-in/name",
                        tr("Create account"),
                        AccountFields.newUsername(address),
                        AccountFields.invitation(visitor.site(), dead.isPresent() ? "" : invitation),
                        AccountFields.agreement(visitor.site())),
                muted(tr("If you have an account here already, sign in to it, and link this provider under Settings.")),
                link("/sign-in?next=settings", tr("I have an account"))));
    }

    @Override
    public Optional<String> receive(Address address) {
        SignInCookies.Pending pending = visitor.cookies().pending();
        SignInStep made = api().signIns()
                .answer(new SignInStep.Answer(
                        pending.ticket(), null, address.field("username"), address.field("invitation")));
        String onward = visitor.follow(made, pending);
        add(RecoveryCodesView.welcome(
                heading(tr("Your recovery codes")),
                Objects.requireNonNull(made.token()).username(),
                made.recoveryCodes(),
                onward));
        return Optional.empty();
    }
}
