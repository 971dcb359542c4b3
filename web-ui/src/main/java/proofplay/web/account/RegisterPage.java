package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Optional;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.NewAccount;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;

/** Making an account, where the site allows that. An invitation's link leads here. */
@Route(value = "register", layout = Frame.class)
@AnonymousAllowed
public class RegisterPage extends FormScreen {
    RegisterPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        SiteInfo site = visitor.site();
        String carried = AccountFields.carried(address);
        describe(new Preview("/register", tr("Create account"), AccountFields.benefit(), null));
        Div panel = box("panel narrow", heading(tr("Create account")));
        if (site.registration() == RegistrationMode.CLOSED) {
            panel.add(text("notice", tr("{0} takes no new members. You can play without an account.", site.name())));
        } else {
            String invitation = address.field("invitation");
            Optional<Component> dead = AccountFields.deadInvitation(visitor, address, invitation);
            dead.ifPresent(panel::add);
            panel.add(
                    AccountFields.providers(site, address),
                    form(
                            "/register" + carried,
                            tr("Create account"),
                            AccountFields.newUsername(address),
                            AccountFields.newPassword(tr("Password")),
                            AccountFields.invitation(site, dead.isPresent() ? "" : invitation),
                            AccountFields.agreement(site)));
        }
        panel.add(link("/sign-in" + carried, tr("I have an account")));
        add(panel);
    }

    @Override
    public Optional<String> receive(Address address) {
        Credentials credentials = new Credentials(address.field("username").strip(), address.field("password"));
        List<String> codes = api().account()
                .register(new NewAccount(credentials.username(), credentials.password(), address.field("invitation")))
                .codes();
        Div panel = RecoveryCodesView.welcome(
                heading(tr("Your recovery codes")),
                credentials.username(),
                codes,
                "/" + AccountFields.wanted(address).next());
        add(panel);
        try {
            visitor.signIn(credentials, "");
        } catch (ApiException e) {
            // The codes must be seen even so.
            panel.add(text("error", Parts.explain(e)));
        }
        return Optional.empty();
    }
}
