package proofplay.web.operator;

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
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import proofplay.api.wire.site.Provider;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** Sets up the providers that members sign in through. */
record ProvidersPanel(OperatorScreen page, Visitor visitor) {
    Component build() {
        return panel(
                tr("Sign-in providers"),
                Parts.list("list", visitor.api().site().providers().items(), this::entry, tr("None.")),
                box(
                        "row",
                        Stream.of(Provider.Kind.DISCORD, Provider.Kind.GITHUB, Provider.Kind.OIDC)
                                .map(kind -> button(
                                        tr("Add {0}", name(kind)),
                                        () -> edit(new Provider(
                                                null,
                                                kind,
                                                kind == Provider.Kind.OIDC ? "" : name(kind),
                                                "",
                                                "",
                                                null,
                                                null))))
                                .toArray(Component[]::new)));
    }

    private Component entry(Provider provider) {
        String name = String.valueOf(provider.name());
        long members = Objects.requireNonNullElse(provider.members(), 0L);
        long dependants = Objects.requireNonNullElse(provider.dependants(), 0L);
        boolean on = isOn(provider);
        Div actions = box(
                "row end",
                quiet(tr("Edit"), () -> edit(current(provider))),
                on
                        ? quiet(tr("Turn off"), () -> turnOff(current(provider)))
                        : quiet(tr("Turn on"), () -> setEnabled(provider, true)));
        if (members == 0) {
            actions.add(quiet(
                    tr("Remove"),
                    () -> Form.ask(
                            tr("Remove {0}?", name),
                            tr("Remove"),
                            () -> page.saved(
                                    () -> visitor.api().site().removeProvider(String.valueOf(provider.id()))))));
        }
        Div entry = box(
                "row entry",
                text("member", name),
                on ? new Text("") : text("badge", tr("Off")),
                muted(trn("{0} linked member", "{0} linked members", members)),
                actions);
        if (!on && dependants > 0) {
            entry.add(box(
                    "row",
                    muted(dependantsInWords(dependants)),
                    quiet(tr("Make a recovery link…"), this::makeRecoveryLink)));
        }
        return entry;
    }

    private void turnOff(Provider provider) {
        long dependants = Objects.requireNonNullElse(provider.dependants(), 0L);
        Form.ask(
                tr("Turn {0} off?", String.valueOf(provider.name())),
                tr("Turn it off"),
                () -> setEnabled(provider, false),
                muted(tr("Nobody can sign in through it until you turn it on again. Its members' links are kept.")),
                dependants == 0 ? new Text("") : text("notice", dependantsInWords(dependants)),
                dependants == 0
                        ? new Text("")
                        : muted(
                                tr(
                                        "They stay signed in, and are asked to set a password. Anyone who is signed out can use a recovery code, or a link that you make here.")));
    }

    private void setEnabled(Provider provider, boolean on) {
        page.saved(() -> visitor.api()
                .site()
                .setProvider(String.valueOf(provider.id()), current(provider).withEnabled(on)));
    }

    private void makeRecoveryLink() {
        TextField name = Form.line(tr("Username"), 32);
        Form.ask(
                tr("A recovery link"),
                tr("Make the link"),
                () -> {
                    String username = name.getValue().strip();
                    String code = visitor.api().site().newRecoveryLink(username).code();
                    Form.tell(
                            tr("A recovery link"),
                            muted(tr("Pass it on now: it works once, for an hour.")),
                            OperatorScreen.copyable(visitor.publicAddress() + "/recover?username="
                                    + Parts.encode(username) + "&code=" + code));
                },
                muted(
                        tr(
                                "Whoever opens it can set the account's password, so first make sure that you are talking to its holder.")),
                name);
    }

    /** Reads it afresh, so that a tab that has stood open does not undo a change. */
    private Provider current(Provider shown) {
        return visitor.api().site().providers().items().stream()
                .filter(each -> Objects.equals(each.id(), shown.id()))
                .findFirst()
                .orElse(shown);
    }

    private static boolean isOn(Provider provider) {
        return !Boolean.FALSE.equals(provider.enabled());
    }

    private static String dependantsInWords(long count) {
        return trn("{0} member has no other way to sign in.", "{0} members have no other way to sign in.", count);
    }

    private void edit(Provider provider) {
        boolean known = provider.id() != null;
        TextField name = OperatorScreen.line(tr("Name on the button"), 40, provider.name(), "");
        boolean isOidc = provider.kind() == Provider.Kind.OIDC;
        TextField issuer = OperatorScreen.line(
                isOidc ? tr("Issuer") : tr("Address"),
                500,
                provider.address(),
                known
                        ? tr(
                                "Change it only if the same provider has moved: its members stay linked. For a different one, add another provider.")
                        : tr("Such as https://id.example.org/realms/club"));
        issuer.setVisible(isOidc || !issuer.isEmpty());
        TextField client = OperatorScreen.line(tr("Client id"), 300, provider.clientId(), "");
        PasswordField secret = Form.password(tr("Client secret"), false);
        secret.setAutocomplete(Autocomplete.NEW_PASSWORD);
        secret.setHelperText(known ? tr("Leave it empty to keep the present one.") : "");
        Form.ask(
                name(provider.kind()),
                tr("Save the provider"),
                () -> page.saved(() -> visitor.api()
                        .site()
                        .setProvider(
                                Objects.requireNonNullElseGet(
                                        provider.id(),
                                        () -> provider.kind().word() + "-"
                                                + UUID.randomUUID().toString().substring(0, 8)),
                                new Provider(
                                                null,
                                                provider.kind(),
                                                name.getValue(),
                                                issuer.getValue(),
                                                client.getValue(),
                                                secret.getValue(),
                                                null)
                                        .withEnabled(isOn(provider)))),
                muted(tr("Register an application with the provider, and give it this redirect address:")),
                OperatorScreen.copyable(visitor.publicAddress() + Provider.RETURN_PATH),
                name,
                issuer,
                client,
                secret);
    }

    private static String name(Provider.Kind kind) {
        return switch (kind) {
            case OIDC -> "OpenID Connect";
            case DISCORD -> "Discord";
            case GITHUB -> "GitHub";
        };
    }
}
