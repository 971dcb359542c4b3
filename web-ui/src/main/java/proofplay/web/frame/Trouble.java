package proofplay.web.frame;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.api.client.ApiException;
import proofplay.web.edge.Identity;
import proofplay.web.parts.Parts;

/** What stands in for a page that cannot be shown. */
@AnonymousAllowed
public class Trouble extends Div implements HasDynamicTitle {
    private String heading = "";

    public static Trouble of(int status, String message, Location where) {
        Trouble page = new Trouble();
        page.show(status, message, where);
        return page;
    }

    public static String noPage() {
        return tr("There is no page at this address.");
    }

    public static String noEntry() {
        return tr("Your account does not have the role for this page.");
    }

    public static int status(ApiException cause) {
        return cause instanceof ApiException.Refused refused ? refused.status() : 503;
    }

    @Override
    public String getPageTitle() {
        return Identity.title(Identity.ofThisSite(), heading);
    }

    int show(int status, String message, Location where) {
        heading = switch (status) {
            case 404 -> tr("Nothing here");
            case 401, 403 -> tr("Not for you");
            case 503 -> tr("Back in a moment");
            default -> tr("That did not work");
        };
        removeAll();
        add(box(
                "panel narrow centred",
                text("big", String.valueOf(status)),
                new H1(heading),
                muted(message),
                status >= 500
                        ? Parts.styled(
                                "action primary",
                                Parts.plainLink("/" + where.getPathWithQueryParameters(), tr("Try again")))
                        : link("/levels", tr("Browse the levels"))));
        return status;
    }

    /** An address that no page has. */
    @ParentLayout(Frame.class)
    public static class NoPage extends Trouble implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            return show(404, noPage(), event.getLocation());
        }
    }

    /** A page for another role. */
    @ParentLayout(Frame.class)
    public static class NoEntry extends Trouble implements HasErrorParameter<AccessDeniedException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<AccessDeniedException> error) {
            return show(403, noEntry(), event.getLocation());
        }
    }

    /** A page whose data level-service did not give. */
    @ParentLayout(Frame.class)
    public static class NoData extends Trouble implements HasErrorParameter<ApiException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<ApiException> error) {
            return show(status(error.getException()), Parts.explain(error.getException()), event.getLocation());
        }
    }
}
