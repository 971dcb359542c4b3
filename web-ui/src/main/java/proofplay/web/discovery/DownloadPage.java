package proofplay.web.discovery;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.web.edge.ClientDownloads;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;

/** Where to get the desktop client. */
@Route(value = "download", layout = Frame.class)
@AnonymousAllowed
public class DownloadPage extends Screen {
    private final ClientDownloads downloads;

    DownloadPage(Visitor visitor, ClientDownloads downloads) {
        super(visitor);
        this.downloads = downloads;
    }

    @Override
    protected void show(Address address) {
        String about = tr("It plays offline, with a gamepad or keyboard, and opens levels from this site.");
        describe(new Preview("/download", tr("Desktop client"), about, null));
        Div panel = box("panel narrow", heading(tr("Desktop client")), muted(about));
        downloads.archives().forEach(name -> panel.add(Parts.plainLink(ClientDownloads.PATH + name, name)));
        if (downloads.archives().isEmpty()) {
            panel.add(
                    muted(tr("This server offers no archive. In a checkout of Proofplay, run:")),
                    new Pre("./proofplay play --server " + visitor.origin()));
        }
        add(panel);
    }
}
