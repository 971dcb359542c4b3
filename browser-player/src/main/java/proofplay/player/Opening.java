package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Json;
import proofplay.player.site.Library;
import proofplay.player.site.Listing;
import proofplay.rules.Games;
import proofplay.rules.tree.InvalidTreeException;

/**
 * Loads what an element's attributes ask for, and starts a player on it. They are {@code place}, and then {@code file} with a
 * level's JSON, or {@code level} with its id and one of {@code version}, {@code watch} and {@code ghost}, the last two naming a run.
 * {@code pack} names the collection that the level is played in.
 */
final class Opening {
    private final HTMLElement host;
    private final Place place;
    private final Library library;
    private @Nullable Player player;
    private boolean stopped;

    Opening(HTMLElement host) {
        this.host = host;
        place = Place.valueOf(attribute("place").toUpperCase(Locale.ROOT));
        library = new Library(place == Place.EMBEDDED, this::fail);
    }

    void begin() {
        String id = attribute("level");
        boolean watching = !attribute("watch").isEmpty();
        String runId = attribute(watching ? "watch" : "ghost");
        if (place == Place.TRIAL) {
            start(() -> solo(attribute("file"), null));
        } else if (runId.isEmpty()) {
            int version = (int) new Json(attribute("version")).number();
            library.level(id, version, listing -> start(() -> solo(listing.file(), listing)));
        } else {
            library.run(runId, run -> {
                if (!run.level().equals(id)) {
                    fail("That run is of another level.");
                    return;
                }
                library.level(
                        id,
                        run.version(),
                        listing -> start(() -> {
                            Show show = solo(listing.file(), listing);
                            return watching ? show.watching(run) : show.racing(run);
                        }));
            });
        }
    }

    void stop() {
        stopped = true;
        if (player != null) {
            player.close();
        }
        host.clear();
    }

    private void start(Supplier<Show> read) {
        if (stopped) {
            return;
        }
        try {
            Show show = read.get();
            player = new Player(host.clear(), place, show, attribute("pack"));
            player.open();
        } catch (InvalidTreeException e) {
            fail(e.flaws().get(0).message());
        }
    }

    private void fail(String why) {
        HTMLElement actions = box("div", "pp-actions", Dom.button("Try again", this::begin));
        if (place == Place.PAGE) {
            actions.appendChild(Dom.link("Levels on this device", "/play"));
        }
        HTMLElement card = box("div", "pp-card", text("h2", "", "This cannot be played"), text("p", "", why), actions);
        host.clear().appendChild(box("div", "pp-panel", card.withAttr("role", "alert")));
    }

    private String attribute(String name) {
        return Objects.toString(host.getAttribute(name), "");
    }

    private static Show solo(String file, @Nullable Listing listing) {
        return new Show(Games.readLevel(Json.parse(file).tree()), listing, new Show.Solo());
    }
}
