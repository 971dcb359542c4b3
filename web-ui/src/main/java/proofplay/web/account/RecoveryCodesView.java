package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Pre;
import java.util.List;
import proofplay.web.edge.Identity;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;

/** Recovery codes as they are shown once, with ways to keep them. */
final class RecoveryCodesView extends Div {
    private RecoveryCodesView(String purpose, String title, String fileName, List<String> codes) {
        setClassName("stack");
        String file = title + "\n\n" + String.join("\n", codes) + "\n";
        Anchor download = Parts.styled(
                "action", Parts.plainLink("data:text/plain;charset=utf-8," + Parts.encode(file), tr("Download")));
        download.getElement().setAttribute("download", fileName);
        add(
                muted(purpose + " " + tr("Keep them somewhere safe: each works once, and they are not shown again.")),
                Parts.styled("codes", new Pre(String.join("\n", codes))),
                box("row", Plain.copyButton(), download));
    }

    static RecoveryCodesView ofPassword(String username, List<String> codes) {
        return new RecoveryCodesView(
                tr("If you ever cannot sign in, one of these lets you choose a new password."),
                tr(
                        "Recovery codes for {0} on {1}. Each works once.",
                        username, Identity.ofThisSite().name()),
                "proofplay-recovery-codes.txt",
                codes);
    }

    static RecoveryCodesView ofSecondFactor(String username, List<String> codes) {
        return new RecoveryCodesView(
                tr("If you lose your authenticator app, type one of these in place of its code."),
                tr(
                        "Codes in place of the authenticator app, for {0} on {1}. Each works once.",
                        username, Identity.ofThisSite().name()),
                "proofplay-second-factor-codes.txt",
                codes);
    }

    /** What a new member sees first. */
    static Div welcome(H1 heading, String username, List<String> codes, String onward) {
        return box(
                "panel narrow",
                heading,
                text("notice calm", tr("Welcome, {0}. Your account is ready.", username)),
                ofPassword(username, codes),
                box("row", Parts.styled("action primary", link(onward, tr("I have saved them")))));
    }
}
