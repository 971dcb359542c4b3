package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;

/** Says why a visit to a provider came to nothing. */
@Route(value = "sign-in/failed", layout = Frame.class)
@AnonymousAllowed
public class SignInFailedPage extends Screen {
    SignInFailedPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(box(
                "panel narrow",
                heading(tr("That did not work")),
                text("error", visitor.cookies().failure()),
                visitor.me().isPresent()
                        ? link("/settings", tr("Settings"))
                        : link("/sign-in" + AccountFields.carried(address), tr("Try again"))));
    }
}
