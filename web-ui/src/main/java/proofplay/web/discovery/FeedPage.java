package proofplay.web.discovery;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import proofplay.api.client.LevelQuery;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;

/** New levels by the authors whom one follows. */
@Route(value = "feed", layout = Frame.class)
@PermitAll
public class FeedPage extends Screen {
    FeedPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        add(
                heading(tr("Your feed")),
                Cards.gallery(
                        visitor,
                        address,
                        LevelQuery.ALL.followed(),
                        tr("Follow an author from their profile, and their levels appear here.")));
    }
}
