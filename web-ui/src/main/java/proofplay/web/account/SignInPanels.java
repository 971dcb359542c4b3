package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import proofplay.api.client.SignInCalls;
import proofplay.api.wire.account.Authenticator;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.account.SignInMethods;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.site.Provider;
import proofplay.web.edge.SignInCookies;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** The parts of the settings that say how a member signs in: password, providers and second factor. */
record SignInPanels(Visitor visitor, SignInMethods methods) {
    Component password() {
        PasswordField next = Form.password(tr("New password"), true);
        Consumer<String> change = present -> {
            visitor.api().account().changePassword(present, next.getValue());
            Parts.refresh();
            Parts.toast(tr("Changed. You are signed out everywhere else."));
        };
        if (!methods.password()) {
            return panel(
                    tr("Password"),
                    methods.identities().stream().anyMatch(SignInMethods.Linked::enabled)
                            ? muted(tr("You have none, and sign in through a provider."))
                            : text(
                                    "notice",
                                    tr(
                                            "You have none, and the provider that you signed in with is turned off. Set one before you sign out.")),
                    box(
                            "row",
                            button(
                                    tr("Set a password"),
                                    () -> new Confirmation(visitor)
                                            .ask(tr("Set a password"), tr("Save"), next, change))));
        }
        PasswordField present = Form.password(tr("Present password"), false);
        return panel(
                tr("Password"),
                new Form(tr("Change password"), () -> change.accept(present.getValue()), present, next));
    }

    Component providers() {
        List<Provider.Offer> offers = Stream.concat(
                        visitor.site().providers().stream(),
                        methods.identities().stream()
                                .filter(linked -> !linked.enabled())
                                .map(linked -> new Provider.Offer(linked.provider(), linked.providerName())))
                .distinct()
                .toList();
        return offers.isEmpty()
                ? new Text("")
                : panel(tr("Linked accounts"), Parts.list("list", offers, this::provider, ""));
    }

    Component secondFactor() {
        if (!methods.secondFactor()) {
            return panel(
                    tr("Second factor"),
                    muted(tr("With one, signing in also takes a code from an authenticator app on your phone.")),
                    box(
                            "row",
                            button(
                                    tr("Set up a second factor"),
                                    () -> new Confirmation(visitor)
                                            .ask(
                                                    tr("Set up a second factor"),
                                                    tr("Continue"),
                                                    new Text(""),
                                                    password -> scan(calls().newAuthenticator(password))))));
        }
        return panel(
                tr("Second factor"),
                muted(trn(
                        "It is on, with {0} unused recovery code.",
                        "It is on, with {0} unused recovery codes.", methods.secondFactorCodes())),
                box(
                        "row",
                        button(
                                tr("Renew its codes"),
                                () -> withBothFactors(
                                        tr("Renew its codes"), both -> showCodes(calls().newSecondFactorCodes(both)))),
                        button(
                                tr("Turn it off"),
                                () -> withBothFactors(tr("Turn it off"), both -> {
                                    calls().removeSecondFactor(both);
                                    Parts.refresh();
                                }))));
    }

    private Component provider(Provider.Offer provider) {
        Optional<SignInMethods.Linked> linked = methods.identities().stream()
                .filter(each -> each.provider().equals(provider.id()))
                .findFirst();
        String action = linked.isPresent() ? tr("Unlink {0}", provider.name()) : tr("Link {0}", provider.name());
        return box(
                "row entry",
                text("member", provider.name()),
                linked.filter(each -> !each.enabled()).isPresent() ? text("badge", tr("Off")) : new Text(""),
                muted(linked.map(SignInMethods.Linked::label).orElse(tr("Not linked"))),
                box(
                        "end",
                        quiet(
                                action,
                                () -> new Confirmation(visitor)
                                        .ask(
                                                action,
                                                tr("Continue"),
                                                muted(
                                                        linked.isPresent()
                                                                ? tr(
                                                                        "Other browsers that you signed in to through a provider are signed out.")
                                                                : ""),
                                                password -> {
                                                    if (linked.isPresent()) {
                                                        calls().unlink(provider.id(), password);
                                                        Parts.refresh();
                                                    } else {
                                                        SignInStep visit = calls().link(new SignInStep.Departure(
                                                                provider.id(),
                                                                visitor.publicAddress() + Provider.RETURN_PATH,
                                                                password));
                                                        UI.getCurrent()
                                                                .getPage()
                                                                .setLocation(visitor.follow(
                                                                        visit,
                                                                        new SignInCookies.Pending("", "settings", "")));
                                                    }
                                                }))));
    }

    private void scan(Authenticator authenticator) {
        TextField code = Form.line(tr("Code"), 60);
        Form.ask(
                tr("Set up a second factor"),
                tr("Turn it on"),
                () -> showCodes(calls().useAuthenticator(code.getValue())),
                muted(
                        tr(
                                "Scan this with your authenticator app, or type the key into it. Then enter the code that it shows.")),
                QrPicture.of(authenticator.address()),
                Parts.styled("codes", new Pre(authenticator.secret().replaceAll("(.{4})(?=.)", "$1 "))),
                code);
    }

    private void withBothFactors(String action, Consumer<Authenticator.BothFactors> act) {
        TextField code = Form.line(tr("Code"), 60);
        code.setHelperText(tr("From your app, or one of its recovery codes"));
        new Confirmation(visitor)
                .ask(
                        action,
                        tr("Continue"),
                        code,
                        password -> act.accept(new Authenticator.BothFactors(password, code.getValue())));
    }

    private void showCodes(RecoveryCodes codes) {
        visitor.forget();
        Parts.refresh();
        Form.tell(
                tr("Your second factor's recovery codes"),
                RecoveryCodesView.ofSecondFactor(visitor.me().orElseThrow().username(), codes.codes()));
    }

    /** Each request has a client of its own. */
    private SignInCalls calls() {
        return visitor.api().signIns();
    }
}
