package proofplay.web.frame;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The site's own pages and its contact, for the footer. */
final class FooterLinks {
    private FooterLinks() {}

    static List<Component> of(SiteInfo site) {
        List<Component> links = new ArrayList<>();
        site.pages().forEach(page -> links.add(link("/" + page, Words.ofPage(page))));
        String contact = site.contact();
        if (contact.matches("https?://\\S+")) {
            links.add(Parts.plainLink(contact, tr("Contact")));
        } else if (contact.matches("[\\w.+-]+@[\\w.-]+")) {
            links.add(Parts.plainLink("mailto:" + contact, contact));
        } else if (!contact.isEmpty()) {
            links.add(text("", tr("Contact: {0}", contact)));
        }
        return links;
    }
}
