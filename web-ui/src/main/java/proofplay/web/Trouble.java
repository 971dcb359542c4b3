package proofplay.web;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import proofplay.api.client.ApiException;

/** What stands in for a page that cannot be shown. */
public abstract class Trouble extends Div {
    int show(int status, String message) {
        removeAll();
        add(Parts.box(
                "panel narrow",
                new H1(status == 404 ? "Nothing here" : "Something went wrong"),
                Parts.text("muted", message),
                new Anchor("/", "Back to the levels")));
        return status;
    }

    /** An address that no page has. */
    @ParentLayout(Frame.class)
    public static class NoPage extends Trouble implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            return show(404, "There is no page at this address.");
        }
    }

    /** A page whose data level-service did not give. */
    @ParentLayout(Frame.class)
    public static class NoData extends Trouble implements HasErrorParameter<ApiException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<ApiException> error) {
            ApiException cause = error.getException();
            return show(cause instanceof ApiException.Refused refused ? refused.status() : 503, Parts.explain(cause));
        }
    }
}
