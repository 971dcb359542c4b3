package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.account.TokenInfo;
import proofplay.api.wire.account.TokenTerms;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Words;

/** Where a member is signed in, and the making of a limited token for a game or a script. */
record TokensPanel(ProofplayClient api) {
    static String name(@Nullable String label) {
        return label == null || label.isEmpty() ? tr("An unnamed program") : label;
    }

    static String rights(@Nullable List<Scope> scopes) {
        return scopes == null
                ? tr("It can do everything that you can.")
                : tr(
                        "It can only: {0}.",
                        scopes.stream().map(TokensPanel::right).collect(Collectors.joining("; ")));
    }

    Component panel() {
        return Parts.panel(
                tr("Where you are signed in"),
                new PagedList<>("list", cursor -> api.account().tokens(cursor), this::token, ""),
                box(
                        "row",
                        link("/device", tr("Sign a device in by its code")),
                        quiet(tr("Make a token…"), this::make)));
    }

    private Component token(TokenInfo token) {
        return box(
                "row entry",
                text(
                        "whole small",
                        name(token.label()) + (token.scopes() == null ? "" : ". " + rights(token.scopes()))),
                token.staff() ? text("badge warm", tr("Staff powers")) : new Text(""),
                muted(tr("Last used {0}", Words.ago(token.usedAt()))),
                token.current()
                        ? text("badge good", tr("This browser"))
                        : quiet(tr("Revoke"), () -> {
                            api.account().revoke(token.id());
                            Parts.refresh();
                        }));
    }

    private void make() {
        TextField name = Form.line(tr("Name"), 60);
        CheckboxGroup<Scope> scopes = new CheckboxGroup<>(tr("What it may do"), List.of(Scope.values()));
        scopes.setItemLabelGenerator(TokensPanel::right);
        scopes.select(Scope.PLAY);
        Form.ask(
                tr("A token for a game or a script"),
                tr("Make the token"),
                () -> {
                    String token = api.account()
                            .issueToken(new TokenTerms(name.getValue(), List.copyOf(scopes.getValue())))
                            .token();
                    Parts.refresh();
                    Form.tell(
                            tr("Copy it now: it is not shown again"),
                            box("stack tight", new Pre(token), box("row", Plain.copyButton())));
                },
                name,
                scopes);
    }

    private static String right(Scope scope) {
        return switch (scope) {
            case PLAY -> tr("send runs and ratings");
            case PUBLISH -> tr("publish levels and collections");
        };
    }
}
