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
import proofplay.web.parts.Plain;

/** The second step of signing in. */
@Route(value = "sign-in/code", layout = Frame.class)
@AnonymousAllowed
public class SecondFactorPage extends FormScreen {
    SecondFactorPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(box(
                "panel narrow",
                heading(tr("Second factor")),
                muted(
                        tr(
                                "Type the code that your authenticator app shows, or one of the recovery codes that came with it.")),
                form(
                        "/sign-in/code",
                        tr("Sign in"),
                        Plain.field(
                                tr("Code"),
                                "text",
                                "code",
                                "",
                                "autocomplete",
                                "one-time-code",
                                "maxlength",
                                "60",
                                "required",
                                "",
                                "autofocus",
                                "")),
                link("/sign-in", tr("Start again"))));
    }

    @Override
    public Optional<String> receive(Address address) {
        SignInCookies.Pending pending = visitor.cookies().pending();
        return Optional.of(visitor.follow(
                api().signIns().answer(new SignInStep.Answer(pending.ticket(), address.field("code"), null, null)),
                pending));
    }
}
