package proofplay.web.people;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Notice;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** One's notifications. Opening the page marks them as read. */
@Route(value = "notifications", layout = Frame.class)
@PermitAll
public class NotificationsPage extends Screen {
    NotificationsPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(
                heading(tr("Inbox")),
                new PagedList<>(
                        "panel list",
                        this::page,
                        NotificationsPage::entry,
                        tr("Nothing yet. Verdicts, comments, replies and beaten records appear here.")));
    }

    private Page<Notice> page(@Nullable String cursor) {
        Page<Notice> page = api().community().notifications(cursor);
        // Not while it is printed, or the live page that follows would show nothing as new.
        if (Parts.isLive()) {
            page.items().stream()
                    .findFirst()
                    .ifPresent(newest -> api().community().markRead(newest.id()));
            visitor.forget();
        }
        return page;
    }

    private static Component entry(Notice notice) {
        Span words = text("", Words.fromService(notice.message()));
        if (notice.actor() != null) {
            words = new Span(Parts.member(notice.actor()), new Text(" " + Words.fromService(notice.message())));
        }
        Div row = box("row entry", words);
        if (!notice.read()) {
            row.addComponentAsFirst(text("badge warm", tr("Unread")));
        }
        if (notice.level() != null) {
            row.add(Parts.level(notice.level()));
        }
        switch (notice.kind()) {
            case "moderated" -> row.add(link("/standing", tr("Your standing")));
            case "appeal" -> row.add(link("/admin/appeals", tr("Appeals")));
            case "webhook" -> row.add(link("/admin/webhooks", tr("Webhooks")));
            case "sign-in" -> row.add(link("/settings", tr("Settings")));
            default -> {}
        }
        row.add(text("muted end", Words.ago(notice.createdAt())));
        return row;
    }
}
