package proofplay.web.moderation;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;

import com.vaadin.flow.component.html.Nav;
import proofplay.api.wire.Role;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Parts;

/** A page for staff, under the links to the others. */
abstract class AdminScreen extends Screen {
    AdminScreen(Visitor visitor) {
        super(visitor);
    }

    final void addHead(String title) {
        Nav pages = Parts.styled(
                "row",
                new Nav(link("/admin", "Queue"), link("/admin/appeals", "Appeals"), link("/admin/log", "Audit log")));
        pages.setAriaLabel("Moderation");
        if (visitor.actsAs(Role.ADMIN)) {
            pages.add(link("/admin/site", "Site"));
        }
        add(box("row spread", heading(title), pages));
    }
}
