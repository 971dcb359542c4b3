package proofplay.web.frame;

import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import proofplay.web.edge.IdempotencyKeys;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;

/** A page with a plain form, which a visitor can send without a session. The form carries an idempotency key, so sending it twice gives the first outcome. */
public abstract class FormScreen extends Screen {
    private static final String KEY = "idempotency-key";

    private String refusal = "";
    private String key = IdempotencyKeys.draw();

    protected FormScreen(Visitor visitor) {
        super(visitor);
    }

    /**
     * Acts on the posted form. Returns the path to go on to, or empty once it has added the outcome to this page.
     *
     * @throws ApiException if level-service refuses, which {@link #refuse} then shows
     */
    public abstract Optional<String> receive(Address address);

    /** Calls {@link #receive} under the form's key, which the form keeps if it is shown again. */
    public final Optional<String> submit(Address address) {
        key = address.fields().getOrDefault(KEY, key);
        return IdempotencyKeys.using(key, () -> receive(address));
    }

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
        form.add(Plain.hidden(KEY, key), alert, box("row", Plain.button("action primary", action)));
        return form;
    }
}
