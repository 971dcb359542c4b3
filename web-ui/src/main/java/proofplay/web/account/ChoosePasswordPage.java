package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import proofplay.api.wire.account.SignInStep;
import proofplay.web.edge.SignInCookies;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;

/** The last step of signing in with the password that the site generated for its first admin. */
@Route(value = "sign-in/password", layout = Frame.class)
@AnonymousAllowed
public class ChoosePasswordPage extends FormScreen {
    ChoosePasswordPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(box(
                "panel narrow",
                heading(tr("Choose your password")),
                muted(
                        tr(
                                "The first password was printed when the site started, so others may find it in a log. It stops working once you set your own.")),
                form("/sign-in/password", tr("Set the password"), AccountFields.newPassword(tr("New password"))),
                link("/sign-in", tr("Start again"))));
    }

    @Override
    public Optional<String> receive(Address address) {
        SignInCookies.Pending pending = visitor.cookies().pending();
        return Optional.of(visitor.follow(
                api().signIns()
                        .answer(new SignInStep.Answer(pending.ticket(), null, null, null, address.field("password"))),
                pending));
    }
}
