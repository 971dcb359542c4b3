package proofplay.web.discovery;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.jsoup.Jsoup;
import proofplay.api.wire.site.SitePage;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** The pages that the site's admins write. */
@Route(value = "about", layout = Frame.class)
@RouteAlias(value = "rules", layout = Frame.class)
@RouteAlias(value = "terms", layout = Frame.class)
@RouteAlias(value = "privacy", layout = Frame.class)
@AnonymousAllowed
public class WrittenPage extends Screen {
    WrittenPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        SitePage page = api().site().page(address.location().getFirstSegment());
        String name = Words.ofPage(page.name());
        Div text = box("written");
        text.getElement().setProperty("innerHTML", page.html());
        describe(new Preview("/" + page.name(), name, Jsoup.parse(page.html()).text(), null));
        add(box(
                "panel reading",
                heading(name),
                text,
                text("muted small", tr("Last changed {0}", Words.day(page.changedAt())))));
    }
}
