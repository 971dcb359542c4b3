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
        return box(
                "row entry",
                text("member", name),
                muted(trn("{0} linked member", "{0} linked members", members)),
                box(
                        "row end",
                        quiet(tr("Edit"), () -> edit(provider)),
                        quiet(
                                tr("Remove"),
                                () -> Form.ask(
                                        tr("Remove {0}?", name),
                                        tr("Remove"),
                                        () -> page.saved(() ->
                                                visitor.api().site().removeProvider(String.valueOf(provider.id()))),
                                        muted(
                                                tr(
                                                        "Every link to it is lost. A member with no other way in then needs a recovery code or an email."))))));
    }

    private void edit(Provider provider) {
        boolean known = provider.id() != null;
        TextField name = OperatorScreen.line(tr("Name on the button"), 40, provider.name(), "");
        TextField issuer = OperatorScreen.line(
                tr("Issuer"), 500, provider.address(), tr("Such as https://id.example.org/realms/club"));
        issuer.setVisible(provider.kind() == Provider.Kind.OIDC);
        issuer.setReadOnly(known);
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
                                        null))),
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
