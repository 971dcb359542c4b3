package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Library;
import proofplay.player.site.Listing;
import proofplay.view.Driver;
import proofplay.view.input.Bind;

/** The cards under which the game stands still. */
final class Menus {
    private Menus() {}

    /** What an embedded player shows first, since its reader may be busy elsewhere on the page. */
    static void cover(Player player) {
        Show show = player.round().show;
        Listing listing = show.listing();
        String byline = show.level().game().name() + " level" + (listing == null ? "" : " by " + listing.author());
        player.panel.open(
                Panel.Kind.MENU,
                show.level().info().title(),
                player::resume,
                List.of(
                        text("p", "", byline),
                        box("div", "pp-actions", button(show.isWatched() ? "Watch" : "Play", player::resume))));
    }

    static void pause(Player player) {
        Show show = player.round().show;
        Listing listing = show.listing();
        HTMLElement actions = box(
                "div",
                "pp-actions pp-grid",
                button("Resume", player::resume),
                button("Restart", () -> player.perform(Driver.RESTART)));
        if (!(show.part() instanceof Show.Solo)) {
            actions.appendChild(button(
                    show.isWatched() ? "Play it yourself" : "Play alone",
                    () -> player.switchTo(show.with(new Show.Solo()))));
        } else if (player.look.players(show.level()) > 1) {
            actions.appendChild(button("Two players", () -> player.switchTo(show.with(new Show.Duo()))));
        }
        if (listing != null && player.look.races()) {
            actions.appendChild(raceButton(player, listing));
        }
        actions.withChild(toggle(player, "Sound", player.settings.sound))
                .withChild(toggle(player, "Reduced motion", player.settings.stillness))
                .withChild(toggle(player, "Colour-blind", player.settings.distinctColors));
        if (!player.controls.touches()) {
            actions.appendChild(button("Controls", () -> controls(player)));
        }
        if (Dom.offersFullScreen()) {
            actions.appendChild(button("Full screen", () -> Dom.switchFullScreen(player.host)));
        }
        if (listing != null && player.place == Place.EMBEDDED) {
            actions.appendChild(siteLink(listing));
        } else if (listing != null && player.place == Place.PAGE) {
            actions.withChild(Dom.link("Level page", listing.page() + player.pack.query()))
                    .withChild(Dom.link("Offline levels", "/play"));
        }
        player.panel.open(Panel.Kind.MENU, "Paused", player::resume, List.of(text("p", "", Words.par(show)), actions));
    }

    static HTMLElement raceButton(Player player, Listing listing) {
        Show show = player.round().show;
        return button(
                "Race the record",
                () -> new Library(player.place == Place.EMBEDDED, player::toast)
                        .best(listing, run -> player.switchTo(show.racing(run))));
    }

    /** From a frame to the level's own page. */
    static HTMLElement siteLink(Listing listing) {
        return Dom.link("Open on Proofplay", listing.page()).withAttr("target", "_blank");
    }

    private static void controls(Player player) {
        List<Bind> binds = new ArrayList<>(player.round().binds());
        if (player.hints.isOffered()) {
            binds.add(Hints.BIND);
        }
        HTMLElement table = box("dl", "pp-binds");
        for (Bind bind : binds) {
            table.appendChild(box("div", "", text("dt", "", bind.name()), text("dd", "", player.controls.label(bind))));
        }
        Runnable back = () -> pause(player);
        player.panel.open(
                Panel.Kind.MENU, "Controls", back, List.of(table, box("div", "pp-actions", button("Back", back))));
    }

    private static HTMLElement toggle(Player player, String name, Settings.Switch setting) {
        HTMLElement toggle = button(name, setting::flip).withAttr("role", "switch");
        Runnable show = () -> {
            toggle.setAttribute("aria-checked", String.valueOf(setting.isOn()));
            player.repaint();
        };
        show.run();
        toggle.addEventListener("click", click -> show.run());
        return toggle;
    }
}
