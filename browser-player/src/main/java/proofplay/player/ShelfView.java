package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.Listing;
import proofplay.player.site.Outbox;
import proofplay.player.site.Shelf;
import proofplay.view.Looks;

/** The installed app's first page: the levels that play offline, each drawn by its game. */
final class ShelfView {
    private ShelfView() {}

    static void show(HTMLElement page) {
        Dom.entitle(tr("On this device"));
        HTMLElement host = box("div", "pp-shelf");
        page.clear()
                .withChild(box(
                        "header",
                        "",
                        box("img", "").withAttr("src", "/player/icon-192.png").withAttr("alt", ""),
                        text("h1", "", tr("On this device")),
                        Dom.link(tr("Browse the levels"), "/levels")))
                .withChild(text(
                        "p", "", tr("These levels play without a connection. Wins are sent once you are back online.")))
                .withChild(host)
                .withChild(
                        text(
                                "p",
                                "",
                                tr(
                                        "A browser may clear what it keeps here, as Safari does after a week without a visit. Adding this page to your home screen prevents that.")));
        Dom.askToKeepStorage();
        Outbox.deliver(words -> Toast.show(page, words), () -> {});
        draw(host);
        Shelf.sweep(true, () -> draw(host));
    }

    private static void draw(HTMLElement host) {
        host.clear();
        List<Listing> kept = Shelf.all();
        if (kept.isEmpty()) {
            host.appendChild(text("p", "", tr("Nothing is kept yet. Every level that you play appears here.")));
        }
        for (Listing listing : kept) {
            WebCanvas picture = new WebCanvas();
            HTMLElement byline = text("span", "", "");
            HTMLElement card = box("a", "", picture.element(), text("strong", "", listing.shownTitle()), byline);
            host.appendChild(card.withAttr("href", listing.page() + "/play"));
            listing.read(
                    level -> {
                        byline.setTextContent(listing.byline(level));
                        Dresser.paint(
                                picture,
                                level.game(),
                                () -> Looks.of(level.game()).picture(level, picture));
                    },
                    byline::setTextContent);
        }
    }
}
