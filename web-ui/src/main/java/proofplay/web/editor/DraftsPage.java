package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.rules.Game;
import proofplay.view.Looks;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;

/** Where a new level begins, and where unfinished ones wait. The player's script lists those, since some are only in the browser. */
@Route(value = "editor", layout = Frame.class)
@AnonymousAllowed
public class DraftsPage extends Screen {
    DraftsPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        String invitation = tr("Make a level, play it, and publish it. You can start without an account.");
        describe(new Preview("/editor", tr("Create"), invitation, null));
        add(
                box("stack tight", heading(tr("Create")), muted(visitor.me().isEmpty() ? invitation : "")),
                box(
                        "games",
                        visitor.site().playedGames().stream()
                                .map(DraftsPage::start)
                                .toArray(Component[]::new)),
                new H2(tr("Your drafts")),
                Plain.tag("proofplay-drafts"));
    }

    private static Component start(Game game) {
        return panel(
                game.name(),
                muted(Looks.of(game).tagline()),
                box(
                        "row",
                        Parts.styled(
                                "action primary",
                                Parts.plainLink(
                                        "/editor?game=" + game.id() + "&new=1", tr("New {0} level", game.name())))));
    }
}
