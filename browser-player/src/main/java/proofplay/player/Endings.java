package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Json;
import proofplay.player.site.Listing;
import proofplay.player.site.Outbox;
import proofplay.rules.Games;
import proofplay.rules.Medal;
import proofplay.view.Driver;
import proofplay.view.Play;

/** The card after a win, a loss or a replay. A win is sent on from here, and leads to the next level. */
final class Endings {
    private final Player player;
    private final Show show;
    private final HTMLElement figures;
    private final HTMLElement status = text("p", "pp-status", "").withAttr("role", "status");
    private final HTMLElement onward = box("div", "pp-actions pp-onward");
    private final HTMLElement stars = box("div", "pp-stars");
    private final HTMLElement actions = box("div", "pp-actions");

    private Endings(Player player, Play.Outcome outcome) {
        this.player = player;
        show = player.round().show;
        figures = box(
                "div",
                "pp-figures",
                text("strong", "", Words.metrics(show.level().game(), outcome.metrics())));
    }

    static void show(Player player, Play.Outcome outcome) {
        new Endings(player, outcome).open(outcome);
    }

    private void open(Play.Outcome outcome) {
        String heading = outcome instanceof Play.Loss loss ? loss.message() : "You win";
        if (show.isWatched()) {
            heading = "End of the replay";
            again("Watch again");
            actions.appendChild(button("Play it yourself", () -> player.switchTo(show.with(new Show.Solo()))));
            if (show.part() instanceof Show.Watch watch && player.look.races()) {
                String rival = watch.player().isEmpty() ? "yourself" : watch.player();
                actions.appendChild(button(
                        "Race this ghost", () -> player.switchTo(show.with(new Show.Race(rival, watch.solution())))));
            }
        } else if (outcome instanceof Play.Win win) {
            won(win);
        } else {
            again("Try again");
        }
        player.panel.open(
                Panel.Kind.RESULT,
                heading,
                () -> Menus.pause(player),
                onward.hasChildNodes()
                        ? List.of(figures, onward, stars, status, actions)
                        : List.of(figures, status, actions));
    }

    private void won(Play.Win win) {
        Listing listing = show.listing();
        String medal = "";
        if (listing != null && !listing.par().isEmpty()) {
            medal = Medal.of(show.level().game(), win.metrics(), listing.par()).word();
            figures.withChild(text("span", "pp-medal pp-" + medal, medal + " medal"))
                    .withChild(text("span", "", Words.par(show)));
        }
        if (player.hints.wereTaken()) {
            figures.appendChild(text("span", "", "With hints"));
        }
        if (player.round().driver.play().position().isPresent()) {
            actions.appendChild(button("Keep playing", player::resume));
        } else {
            again("Play again");
        }
        actions.appendChild(button(
                "Watch replay", () -> player.switchTo(show.with(new Show.Watch("", win.solution())))));
        if (listing == null) {
            Dom.say(status, "This run is now the level's solution.");
            Dom.announce(player.host, "win", Json.write(Games.toTree(win.solution())));
            return;
        }
        if (player.look.races()) {
            actions.appendChild(Menus.raceButton(player, listing));
        }
        if (player.place == Place.EMBEDDED) {
            Dom.say(status, "Wins count on Proofplay itself.");
            actions.appendChild(Menus.siteLink(listing));
            return;
        }
        if (player.place == Place.PAGE) {
            actions.appendChild(Dom.link("Leaderboard", listing.page() + "?version=" + listing.version()));
        }
        actions.getClassList().add("pp-lesser");
        onward.appendChild(player.pack.nextLink(listing));
        Dom.say(status, "The server is replaying your run…");
        Outbox.submit(listing, win.solution(), player.hints.wereTaken(), medal, fate -> report(listing, fate));
        announce();
        Stars.offer(player, listing, stars, this::announce);
    }

    private void report(Listing listing, Outbox.Fate fate) {
        Dom.say(status, words(fate));
        if (fate instanceof Outbox.Held held && held.needsSignIn()) {
            stars.clear()
                    .appendChild(
                            Dom.link("Sign in to rate this level", "/sign-in?next=" + player.pack.returnTo(listing)));
        } else if (fate instanceof Outbox.Held) {
            player.keepDelivering();
        } else {
            announce();
        }
    }

    /** Tells the page around the player that its marks, leaderboard or rating may have changed. */
    private void announce() {
        Dom.announce(player.host, "proofplay-result", "");
    }

    private static String words(Outbox.Fate fate) {
        return switch (fate) {
            case Outbox.Accepted accepted ->
                "Verified by the server."
                        + (accepted.rank() == 0
                                ? ""
                                : " Your best is number " + accepted.rank() + " of " + accepted.players() + ".");
            case Outbox.Queued queued -> "The server has your run, and will replay it shortly.";
            case Outbox.Refused refused -> "The server refused this run. " + refused.why();
            case Outbox.Held held when !held.kept() -> "This win was not sent, and the browser has no room to keep it.";
            case Outbox.Held held ->
                held.needsSignIn()
                        ? "Your win is kept on this device. Sign in to put it on the leaderboard."
                        : held.why() + " Your win is kept on this device, and will be sent later.";
        };
    }

    private void again(String words) {
        actions.appendChild(button(words, () -> player.perform(Driver.RESTART)));
    }
}
