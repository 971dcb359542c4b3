package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Json;
import proofplay.player.site.Library;
import proofplay.player.site.Listing;
import proofplay.player.site.Saves;
import proofplay.rules.Game;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Mode;
import proofplay.view.menu.SolutionWarning;

/**
 * Loads what an element's attributes ask for, and starts a player on it. They are {@code place}, {@code level} with its id, and one of
 * {@code version}, {@code watch} and {@code ghost}, the last two naming a run. {@code pack} names the collection that the level is played in.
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
        host.clear();
        String id = attribute("level");
        boolean watching = !attribute("watch").isEmpty();
        String runId = attribute(watching ? "watch" : "ghost");
        if (runId.isEmpty()) {
            library.level(
                    id,
                    (int) new Json(attribute("version")).number(),
                    listing -> start(listing, game -> new Mode.Solo()));
            return;
        }
        library.run(runId, this::warn, run -> {
            if (run.level().equals(id)) {
                library.level(id, run.version(), listing -> start(listing, watching ? run::watched : run::raced));
            } else {
                fail(tr("That run is of another level."));
            }
        });
    }

    void stop() {
        stopped = true;
        if (player != null) {
            player.close();
        }
        host.clear();
    }

    /** Fills an element with a card that says why nothing else is there. */
    static void explain(HTMLElement host, String heading, String why, HTMLElement... ways) {
        HTMLElement card =
                box("div", "pp-card", text("h2", "", heading), text("p", "", why), box("div", "pp-actions", ways));
        host.clear().appendChild(box("div", "pp-panel", card.withAttr("role", "alert")));
    }

    private void start(Listing listing, Function<Game, Mode> mode) {
        Consumer<Saves> play = saves -> {
            if (!stopped) {
                player = new Player(
                        new Surface(host.clear(), place),
                        saves,
                        mode.apply(saves.level().game()),
                        attribute("pack"));
                player.open();
            }
        };
        listing.read(
                level -> {
                    if (place == Place.EMBEDDED) {
                        play.accept(new Saves(listing, level));
                    } else {
                        Saves.open(listing, level, play);
                    }
                },
                this::fail);
    }

    private void warn(Runnable open) {
        explain(
                host,
                SolutionWarning.heading(),
                SolutionWarning.text(),
                Dom.link(tr("Cancel"), "/levels/" + attribute("level")),
                button(SolutionWarning.confirmation(), () -> {
                    host.clear();
                    open.run();
                }));
    }

    private void fail(String why) {
        HTMLElement again = button(tr("Try again"), this::begin);
        if (place == Place.PAGE) {
            explain(host, tr("This cannot be played"), why, again, Dom.link(Choice.OFFLINE_LEVELS.label(), "/play"));
        } else {
            explain(host, tr("This cannot be played"), why, again);
        }
    }

    private String attribute(String name) {
        return Objects.toString(host.getAttribute(name), "");
    }
}
