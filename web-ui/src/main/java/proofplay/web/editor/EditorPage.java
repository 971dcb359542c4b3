package proofplay.web.editor;

import com.vaadin.flow.router.Route;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Needs;
import proofplay.web.frame.Screen;

/** Opens a draft in the editor. */
@Route(value = "editor/:draft", layout = Frame.class)
@Needs(Needs.Who.SIGNED_IN)
public class EditorPage extends Screen {
    EditorPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(new Editor(visitor, api().authoring().draft(address.number("draft")), heading("Editor")));
    }
}
