package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;

/** What moderators have done about one's account and its things, and where to appeal it. */
@Route(value = "standing", layout = Frame.class)
@PermitAll
public class StandingPage extends Screen {
    StandingPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(
                box(
                        "stack tight",
                        heading(tr("Your standing")),
                        muted(tr("Each action can be appealed once. Another moderator decides, where there is one."))),
                new PagedList<>(
                        "panel list",
                        cursor -> api().moderation().sanctions(cursor),
                        this::entry,
                        tr("No action has been taken against you.")));
    }

    private Component entry(LogEntry sanction) {
        Div row = Entries.plain(sanction);
        if (sanction.inForce() && sanction.appeal() == null) {
            Entries.offer(
                    row,
                    button(
                            tr("Appeal"),
                            () -> Form.askReason(
                                    tr("Why should this be reversed?"),
                                    tr("Send appeal"),
                                    text -> api().moderation().appeal(sanction.id(), text))));
        }
        return row;
    }
}
