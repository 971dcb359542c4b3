package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Backlog;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Counts;
import proofplay.web.parts.Parts;

/** A page for staff, under the links to the others. */
public abstract class AdminScreen extends Screen {
    protected AdminScreen(Visitor visitor) {
        super(visitor);
    }

    protected final void addHead(String title) {
        Backlog backlog = api().moderation().backlog();
        Nav pages = Parts.styled(
                "row",
                new Nav(
                        counted("/admin", tr("Queue"), backlog.cases()),
                        counted("/admin/appeals", tr("Appeals"), backlog.appeals()),
                        link("/admin/log", tr("Audit log"))));
        pages.setAriaLabel(tr("Moderation"));
        if (visitor.actsAs(Role.ADMIN)) {
            pages.add(
                    link("/admin/site", tr("Site")),
                    link("/admin/identity", tr("Identity")),
                    link("/admin/pages", tr("Pages")),
                    link("/admin/entry", tr("Joining")),
                    link("/admin/games", tr("Games")),
                    link("/admin/webhooks", tr("Webhooks")));
        }
        add(box("row spread", heading(title), pages));
    }

    private static Span counted(String path, String name, long waiting) {
        return new Span(link(path, name), text("count", waiting == 0 ? "" : Counts.capped(waiting)));
    }
}
