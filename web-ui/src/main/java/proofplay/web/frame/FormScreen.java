package proofplay.web.frame;

import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;

/** A page with a plain form, which a visitor can send without a session. */
public abstract class FormScreen extends Screen {
    private String refusal = "";

    protected FormScreen(Visitor visitor) {
        super(visitor);
    }

    /**
     * Acts on the posted form. Returns the path to go on to, or empty once it has added the outcome to this page.
     *
     * @throws ApiException if level-service refuses, which {@link #refuse} then shows
     */
    public abstract Optional<String> receive(Address address);

    /** Shows the form again, with what was typed and why it was not taken. */
    public final void refuse(Address address, String why) {
        refusal = why;
        open(address);
    }

    /** The page's form, whose first button says {@code action}. */
    protected final HtmlContainer form(String path, String action, Component... fields) {
        Span alert = Parts.alert();
        alert.setText(refusal);
        HtmlContainer form = Plain.form("post", path, "stack", fields);
        form.add(alert, box("row", Plain.button("action primary", action)));
        return form;
    }
}
