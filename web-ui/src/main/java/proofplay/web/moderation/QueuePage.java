package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;

/** The cases, most urgent first. Several can be acted on at once. */
@Route(value = "admin", layout = Frame.class)
@RolesAllowed("MODERATOR")
public class QueuePage extends AdminScreen {
    private final Set<CaseSummary> ticked = new LinkedHashSet<>();
    private final Button bulk = button(tr("Act on the ticked cases"), this::actOnTicked);
    private boolean open = true;

    QueuePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        open = true;
        ticked.clear();
        bulk.setEnabled(false);
        PagedList<CaseSummary> list = new PagedList<>(
                "list", cursor -> api().moderation().cases(open, cursor), this::entry, tr("No cases here."));
        addHead(tr("Moderation queue"));
        add(box(
                "panel",
                box(
                        "row spread",
                        new Tabs<>(
                                tr("Cases"),
                                List.of(true, false),
                                true,
                                each -> each ? tr("Open") : tr("Closed"),
                                chosen -> {
                                    open = chosen;
                                    ticked.clear();
                                    bulk.setEnabled(false);
                                    list.refresh();
                                }),
                        bulk),
                list));
    }

    private void actOnTicked() {
        List<String> owners =
                ticked.stream().map(CaseSummary::account).distinct().toList();
        Acting.choose(
                visitor,
                ticked.stream().map(CaseSummary::subject).toList(),
                owners.size() == 1 ? owners.getFirst() : null,
                null);
    }

    private Component entry(CaseSummary found) {
        Checkbox tick = new Checkbox("", change -> {
            if (change.getValue()) {
                ticked.add(found);
            } else {
                ticked.remove(found);
            }
            bulk.setEnabled(!ticked.isEmpty());
        });
        tick.setAriaLabel(tr("Tick case {0}", found.id()));
        Div row = box(
                "row entry",
                tick,
                text("badge " + (found.urgency() >= 20 ? "bad" : ""), tr("Urgency {0}", found.urgency())),
                muted(Words.of(found.subject().kind())),
                link("/admin/cases/" + found.id(), found.label()),
                muted(tr("by {0}", found.account())));
        found.reasons().forEach(reason -> row.add(text("badge warm", Entries.reason(reason))));
        row.add(text(
                "muted end",
                (found.claimedBy() == null ? "" : tr("Claimed by {0}", found.claimedBy()) + " · ")
                        + trn("{0} report", "{0} reports", found.reports()) + " · " + Words.ago(found.openedAt())));
        return row;
    }
}
