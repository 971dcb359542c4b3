package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.Json;
import proofplay.player.site.Listing;
import proofplay.player.site.Shelf;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.view.Looks;

/** The installed app's first page: the levels that play offline, each drawn by its game. */
final class ShelfView {
    private ShelfView() {}

    static void show(HTMLElement host) {
        draw(host);
        Shelf.sweep(true, () -> draw(host));
    }

    private static void draw(HTMLElement host) {
        host.clear();
        List<Listing> kept = Shelf.all();
        if (kept.isEmpty()) {
            host.appendChild(text("p", "", "Nothing is kept yet. Every level that you play appears here."));
        }
        for (Listing listing : kept) {
            WebCanvas picture = new WebCanvas();
            HTMLElement byline = text("span", "", "");
            HTMLElement card = box("a", "", picture.element(), text("strong", "", listing.title()), byline);
            host.appendChild(card.withAttr("href", listing.page() + "/play"));
            try {
                Level level = Games.readLevel(Json.parse(listing.file()).tree());
                byline.setTextContent(level.game().name() + " level by " + listing.author());
                picture.fit();
                Looks.of(level.game()).picture(level, picture);
            } catch (InvalidTreeException e) {
                byline.setTextContent(e.flaws().get(0).message());
            }
        }
    }
}
