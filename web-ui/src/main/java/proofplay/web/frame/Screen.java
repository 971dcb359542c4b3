package proofplay.web.frame;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteParameters;
import proofplay.api.client.ProofplayClient;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A page that is built afresh from the server's data whenever it is entered. */
public abstract class Screen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    protected final Visitor visitor;
    private String title = "";

    protected Screen(Visitor visitor) {
        this.visitor = visitor;
        setClassName("stack page");
    }

    /** Adds the page's content. */
    protected abstract void show(Address address);

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        removeAll();
        show(new Address(event.getRouteParameters(), event.getLocation()));
    }

    @Override
    public String getPageTitle() {
        return title.isEmpty() ? "Proofplay" : title + " · Proofplay";
    }

    /** Names the page, and gives the heading that says so. */
    protected final H1 heading(String words) {
        title = Words.title(words);
        return Parts.isolated(new H1(title));
    }

    /** Whether it shows something that cannot be shown again. The frame then does not reload it when its reader signs in. */
    protected boolean showsSomethingOnce() {
        return false;
    }

    protected final ProofplayClient api() {
        return visitor.api();
    }

    static long number(String text) {
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }

    /** Where a page was opened. */
    public record Address(RouteParameters parts, Location location) {
        /** A part of the path; empty if it is optional and absent. */
        public String part(String name) {
            return parts.get(name).orElse("");
        }

        /** A number in the path, or 0, which nothing has. */
        public long number(String name) {
            return Screen.number(part(name));
        }

        /** A query parameter, or empty. */
        public String query(String name) {
            return location.getQueryParameters().getSingleParameter(name).orElse("");
        }
    }
}
