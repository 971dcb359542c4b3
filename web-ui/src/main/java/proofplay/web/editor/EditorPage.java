package proofplay.web.editor;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import proofplay.web.edge.HeavyWork;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;

/** Opens a draft in the editor. */
@Route(value = "editor/:draft", layout = Frame.class)
@PermitAll
public class EditorPage extends Screen {
    EditorPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(HeavyWork.run(
                () -> new Editor(visitor, api().authoring().draft(address.number("draft")), heading(tr("Editor")))));
    }
}
