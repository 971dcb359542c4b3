package proofplay.web.frame;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.web.edge.Identity;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** A page that is built afresh from the server's data whenever it is entered. The same code builds it to be printed, and live. */
public abstract class Screen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    protected final Visitor visitor;
    private String title = "";
    private @Nullable Preview preview;

    protected Screen(Visitor visitor) {
        this.visitor = visitor;
        setClassName("stack page");
    }

    /** Adds the page's content, and changes nothing else. A visitor's page is never live, so it offers them only links and plain forms. */
    protected abstract void show(Address address);

    public final void open(Address address) {
        removeAll();
        show(address);
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        open(new Address(event.getRouteParameters(), event.getLocation(), Map.of()));
    }

    @Override
    public String getPageTitle() {
        return Identity.title(visitor.site(), title);
    }

    /** Null unless the page has said that it is public. */
    public final @Nullable Preview preview() {
        return preview;
    }

    /** Names the page, and gives the heading that says so. */
    protected final H1 heading(String words) {
        title = Words.title(words);
        return Parts.isolated(new H1(title));
    }

    /** Opens the page to search engines and link previews, unless {@code described} is null. */
    protected final void describe(@Nullable Preview described) {
        preview = described;
    }

    protected final ProofplayClient api() {
        return visitor.api();
    }
}
