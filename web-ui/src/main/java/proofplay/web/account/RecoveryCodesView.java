package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import java.util.List;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;

/** Recovery codes as they are shown once, with ways to keep them. */
final class RecoveryCodesView extends Div {
    RecoveryCodesView(String username, List<String> codes) {
        setClassName("stack");
        Pre list = Parts.styled("codes", new Pre(String.join("\n", codes)));
        String file = tr("Recovery codes for {0} on Proofplay. Each works once.", username) + "\n\n"
                + String.join("\n", codes) + "\n";
        Anchor download = Parts.styled(
                "action", Parts.plainLink("data:text/plain;charset=utf-8," + Parts.encode(file), tr("Download")));
        download.getElement().setAttribute("download", "proofplay-recovery-codes.txt");
        add(
                muted(
                        tr(
                                "If you forget your password, one of these lets you choose a new one. Keep them somewhere safe: each works once, and they are not shown again.")),
                list,
                box("row", Plain.copyButton(), download));
    }
}
