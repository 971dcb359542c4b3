package proofplay.player;

import proofplay.player.site.Http;
import proofplay.player.site.Json;
import proofplay.player.site.Listing;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** Asks the server's solver for a step. Once one is shown, every win in this player is marked. */
final class Hints {
    static final Bind BIND = Bind.of("hint", "Hint").keys(Key.H).buttons(Pad.RIGHT_STICK);

    private final Player player;
    private boolean waiting;
    private boolean taken;

    Hints(Player player) {
        this.player = player;
    }

    boolean isOffered() {
        Round round = player.round();
        return round.show.listing() != null && round.driver.play().position().isPresent();
    }

    boolean isWaiting() {
        return waiting;
    }

    boolean wereTaken() {
        return taken;
    }

    /** For a position that was reached with hints on an earlier visit. */
    void markTaken() {
        taken = true;
    }

    /** The step is dropped if the player has changed something by the time it comes. */
    void ask() {
        Listing listing = player.round().show.listing();
        Play play = player.round().driver.play();
        Solution asked = play.position().orElse(null);
        if (waiting || listing == null || asked == null) {
            return;
        }
        waiting = true;
        Http door = player.place == Place.EMBEDDED ? Http.PUBLIC : Http.PLAYER;
        door.post(listing.route() + "/hints", Json.write(Games.toTree(asked)), answer -> {
            waiting = false;
            Object next = Json.parse(answer.json().get("solution").text()).tree();
            if (!answer.isOk()) {
                player.toast(answer.problem());
            } else if (next == null) {
                player.toast(answer.json().get("text").text());
            } else if (asked.equals(play.position().orElse(null))) {
                taken = true;
                play.suggest(Games.readSolution(asked.game(), next));
            }
        });
    }
}
