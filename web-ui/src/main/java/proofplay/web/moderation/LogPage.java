package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.attempt;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;

/** The audit log. */
@Route(value = "admin/log", layout = Frame.class)
@RolesAllowed("MODERATOR")
public class LogPage extends AdminScreen {
    LogPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        TextField search = Form.line(tr("Search the log"), 200);
        search.setHelperText(tr("By action, reason, title, id or name"));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        PagedList<LogEntry> list = new PagedList<>(
                "list",
                cursor -> api().moderation().log(search.getValue(), cursor),
                entry -> Entries.reversible(visitor, entry),
                tr("No entry matches."));
        search.addValueChangeListener(change -> attempt(list::refresh));
        addHead(tr("Audit log"));
        add(box("panel form", search, list));
    }
}
