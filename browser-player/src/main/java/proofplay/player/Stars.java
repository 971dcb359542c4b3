package proofplay.player;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Http;
import proofplay.player.site.Listing;
import proofplay.player.site.Member;

/** The rating on the card after a win. */
final class Stars {
    private final Player player;
    private final Listing listing;
    private final Runnable rated;
    private final String member = Member.lastName();
    private final List<HTMLElement> buttons = new ArrayList<>();

    private Stars(Player player, Listing listing, Runnable rated) {
        this.player = player;
        this.listing = listing;
        this.rated = rated;
    }

    /** Fills a row with stars, for a member who is not the level's author. */
    static void offer(Player player, HTMLElement row, Runnable rated) {
        Listing listing = player.listing;
        if (!Member.lastName().isEmpty() && !Member.lastName().equals(listing.author())) {
            new Stars(player, listing, rated).fill(row);
        }
    }

    private void fill(HTMLElement row) {
        row.appendChild(Dom.text("span", "", tr("How was this level?")));
        for (int count = 1; count <= 5; count++) {
            int stars = count;
            HTMLElement button = Dom.button("", () -> rate(stars)).withAttr("aria-label", tr("Rate {0} of 5", stars));
            buttons.add(button);
            row.appendChild(button);
        }
        show(0);
        Http.MEMBER.get("levels/" + listing.id(), answer -> {
            if (answer.json().get("myStars").number() > 0) {
                show(answer.json().get("myStars").number());
            }
        });
    }

    private void rate(int stars) {
        Http.PLAYER.post(
                "levels/" + listing.id() + "/rating?stars=" + stars + "&" + Member.only(member), "{}", answer -> {
                    if (answer.isOk()) {
                        show(stars);
                        rated.run();
                    } else {
                        player.surface.toast(answer.problem());
                    }
                });
    }

    private void show(long stars) {
        for (int i = 0; i < buttons.size(); i++) {
            Dom.say(buttons.get(i), i < stars ? "★" : "☆");
            buttons.get(i).setAttribute("aria-pressed", String.valueOf(i + 1 == stars));
        }
    }
}
