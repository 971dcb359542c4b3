package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.function.Supplier;
import proofplay.api.wire.account.Safety;
import proofplay.api.wire.community.BlockedMember;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Edited;
import proofplay.web.parts.Form;
import proofplay.web.parts.LossList;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** One's profile, password, means of recovery, sign-ins and data. */
@Route(value = "settings", layout = Frame.class)
@PermitAll
public class SettingsPage extends Screen {
    SettingsPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        SignInPanels signIn = new SignInPanels(visitor, api().signIns().methods());
        TextArea bio = Form.lines(tr("About you"), 500);
        String name = visitor.me().orElseThrow().username();
        Supplier<String> storedBio = () -> api().community().profile(name).bio();
        bio.setValue(storedBio.get());
        Edited<String> editedBio = new Edited<>(bio::getValue);
        add(
                box("row spread", heading(tr("Settings")), SignOutPage.button()),
                box(
                        "columns",
                        box(
                                "stack",
                                panel(
                                        tr("Profile"),
                                        new Form(
                                                tr("Save profile"),
                                                () -> {
                                                    editedBio.save(
                                                            storedBio,
                                                            text -> api().community()
                                                                    .describeMe(text));
                                                    Parts.toast(tr("Saved."));
                                                },
                                                bio)),
                                signIn.password(),
                                signIn.providers(),
                                data()),
                        box(
                                "stack",
                                signIn.secondFactor(),
                                recovery(),
                                new TokensPanel(api()).panel(),
                                panel(
                                        tr("Blocked members"),
                                        new PagedList<>(
                                                "list",
                                                cursor -> api().community().blocks(),
                                                this::blocked,
                                                tr("Nobody. You can block a member from their profile."))))));
    }

    private Component recovery() {
        Safety safety = api().account().safety();
        Div panel = panel(
                tr("Recovery"),
                text(
                        safety.recoveryCodes() == 0 && safety.email() == null ? "notice" : "muted",
                        safety.recoveryCodes() == 0
                                ? tr("You have no recovery codes. Make some, in case you forget your password.")
                                : trn(
                                        "You have {0} unused recovery code.",
                                        "You have {0} unused recovery codes.", safety.recoveryCodes())),
                box(
                        "row",
                        button(
                                tr("Make new codes"),
                                () -> new Confirmation(visitor)
                                        .ask(
                                                tr("Make new recovery codes"),
                                                tr("Make codes"),
                                                muted(tr("Any old ones stop working.")),
                                                password -> {
                                                    List<String> codes = api().account()
                                                            .newRecoveryCodes(password)
                                                            .codes();
                                                    Parts.refresh();
                                                    Form.tell(
                                                            tr("Your recovery codes"),
                                                            RecoveryCodesView.ofPassword(
                                                                    visitor.me()
                                                                            .orElseThrow()
                                                                            .username(),
                                                                    codes));
                                                }))));
        if (safety.mail()) {
            panel.add(
                    muted(
                            safety.email() == null
                                    ? tr("No email address is confirmed.")
                                    : tr("Recovery links go to {0}.", safety.email())),
                    box("row", button(tr("Set the address"), () -> {
                        TextField email = Form.line(tr("Email address"), 254);
                        email.setHelperText(tr("Leave it empty to remove your address."));
                        new Confirmation(visitor).ask(tr("Email for recovery"), tr("Save"), email, password -> {
                            api().account().changeEmail(password, email.getValue());
                            Parts.refresh();
                            Parts.toast(
                                    email.getValue().isBlank()
                                            ? tr("Removed.")
                                            : tr("Open the link that was sent to that address."));
                        });
                    })));
        }
        return panel;
    }

    private Component blocked(BlockedMember member) {
        return box(
                "row entry",
                Parts.member(member.username()),
                muted(tr("since {0}", Words.day(member.createdAt()))),
                box("end", quiet(tr("Unblock"), tr("Unblock {0}", member.username()), () -> {
                    api().community().block(member.username(), false);
                    Parts.refresh();
                })));
    }

    private Component data() {
        return panel(
                tr("Your data"),
                box(
                        "row",
                        Parts.styled("action", Parts.plainLink("/media/me/export", tr("Download everything"))),
                        link("/standing", tr("Your standing"))),
                box(
                        "row",
                        Parts.styled(
                                "danger",
                                button(
                                        tr("Delete my account"),
                                        () -> new Confirmation(visitor)
                                                .ask(
                                                        tr(
                                                                "Delete the account {0}?",
                                                                api().me().username()),
                                                        tr("Delete for ever"),
                                                        box(
                                                                "stack",
                                                                muted(
                                                                        tr(
                                                                                "Your levels, runs, ratings, comments and collections are deleted, and your name stays taken. What was reported stays with the moderators for 90 days, or until it is decided. This cannot be undone.")),
                                                                new LossList(api().account()
                                                                        .losses())),
                                                        password -> {
                                                            api().account().delete(password);
                                                            leave();
                                                        })))));
    }

    private void leave() {
        UI.getCurrent().getPage().setLocation("/");
        visitor.signOut();
    }
}
