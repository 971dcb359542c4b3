package proofplay.player;

import static proofplay.view.Texts.tr;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Http;
import proofplay.player.site.Listing;
import proofplay.player.site.Outbox;
import proofplay.view.menu.Choice;

/** The collection in which a level is played, if any, and the way on from that level. */
final class Pack {
    private final String name;
    private int position;
    private int size;

    /** A name that no collection could have counts as none. */
    Pack(String name) {
        this.name = name.chars().allMatch(each -> each == '-' || (each < 128 && Character.isLetterOrDigit(each)))
                ? name
                : "";
    }

    /** Asks where in the pack a level stands. Play does not wait for the answer. */
    void find(Listing listing) {
        if (!name.isEmpty()) {
            Http.MEMBER.get("collections/" + name + "/progress", answer -> {
                List<String> levels = answer.json().get("items").items().stream()
                        .map(stage -> stage.get("level").text())
                        .toList();
                position = levels.indexOf(listing.id()) + 1;
                size = levels.size();
            });
        }
    }

    /** Such as "3 of 48"; empty outside a pack. */
    String place() {
        return position == 0 ? "" : tr("{0} of {1}", position, size);
    }

    /** The site chooses where it leads, and is told which wins it has not heard of. */
    HTMLElement nextLink(Listing listing) {
        return Dom.link(
                position > 0 && position == size ? tr("Finish the pack") : Choice.NEXT_LEVEL.label(),
                listing.page() + "/next?pack=" + name + "&skip=" + String.join(",", Outbox.levels()));
    }

    String query() {
        return name.isEmpty() ? "" : "?pack=" + name;
    }

    /** The level's page, as the parameter {@code next} of signing in. */
    String returnTo(Listing listing) {
        return "levels/" + listing.id() + (name.isEmpty() ? "" : "%3Fpack%3D" + name);
    }
}
