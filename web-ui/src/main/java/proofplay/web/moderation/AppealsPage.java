package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import proofplay.api.wire.moderation.Appeal;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Words;

/** The appeals that this moderator may decide. */
@Route(value = "admin/appeals", layout = Frame.class)
@RolesAllowed("MODERATOR")
public class AppealsPage extends AdminScreen {
    AppealsPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        addHead(tr("Appeals"));
        add(new PagedList<>(
                "stack",
                cursor -> api().moderation().appeals(cursor),
                this::entry,
                tr("No appeal waits for you. Appeals against your own actions go to another moderator.")));
    }

    private Component entry(Appeal appeal) {
        Div links = box("row");
        if (appeal.caseId() != null) {
            links.add(link("/admin/cases/" + appeal.caseId(), tr("Case {0}", appeal.caseId())));
        }
        if (appeal.level() != null) {
            links.add(link("/levels/" + appeal.level(), tr("Open the level")));
        }
        links.setVisible(links.getComponentCount() > 0);
        Div content = box("stack tight", text("muted small", tr("What it was for")), new Pre(appeal.content()));
        content.setVisible(!appeal.content().isBlank());
        return panel(
                tr("Appeal by {0}", String.valueOf(appeal.sanction().account())),
                Entries.plain(appeal.sanction()),
                content,
                links,
                box("stack tight", text("muted small", tr("The appeal")), new Pre(appeal.text())),
                box(
                        "row",
                        decide(appeal, true, tr("Grant"), tr("Grant this appeal")),
                        decide(appeal, false, tr("Deny"), tr("Deny this appeal")),
                        muted(Words.ago(appeal.createdAt()))));
    }

    private Button decide(Appeal appeal, boolean granted, String word, String question) {
        return button(
                word,
                () -> Form.askReason(
                        question,
                        tr("Confirm"),
                        reason -> api().moderation()
                                .decide(appeal.sanction().id(), new Appeal.Decision(granted, reason))));
    }
}
