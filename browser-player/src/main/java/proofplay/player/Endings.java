package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Outbox;
import proofplay.rules.Medal;
import proofplay.rules.Solution;
import proofplay.view.Play;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Ending;
import proofplay.view.menu.Fate;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Round;

/** The card after a win, a loss or a replay. A win is sent on from here, and leads to the next level. */
final class Endings {
    private final Player player;
    private final Choices choices;
    private final HTMLElement status = text("p", "pp-status", "").withAttr("role", "status");
    private final HTMLElement mark = text("span", "", "");
    private final HTMLElement stars = box("div", "pp-stars");

    Endings(Player player, Choices choices) {
        this.player = player;
        this.choices = choices;
    }

    void open(Play.Outcome outcome) {
        Round round = player.round();
        Ending ending = round.ending(outcome, choices.possible());
        HTMLElement figures = box("div", "pp-figures", text("strong", "", ending.figures()));
        Medal medal = ending.medal();
        if (medal != null) {
            figures.withChild(text("span", "pp-medal pp-" + medal.word(), Figures.of(medal)))
                    .withChild(text("span", "", ending.par()));
        }
        HTMLElement onward = box("div", "pp-actions pp-onward");
        HTMLElement actions =
                box("div", ending.choices().contains(Choice.NEXT_LEVEL) ? "pp-actions pp-lesser" : "pp-actions");

        Dom.say(status, ending.note());
        boolean won = outcome instanceof Play.Win && !round.isWatched();
        player.hints.refresh();
        showMark(won && player.hints.wereTaken());
        if (won) {
            figures.appendChild(mark);
        }
        if (won && ending.note().isEmpty()) {
            submit(((Play.Win) outcome).solution(), medal == null ? "" : medal.word());
        }
        // After the win is stored, since the way on skips the levels whose wins wait here.
        ending.choices()
                .forEach(choice ->
                        (choice == Choice.NEXT_LEVEL ? onward : actions).appendChild(choices.element(choice)));
        player.surface.panel.open(
                won ? Panel.Kind.WIN : Panel.Kind.RESULT,
                ending.heading(),
                player::pause,
                List.of(figures, onward, stars, status, actions));
    }

    private void submit(Solution solution, String medal) {
        if (player.surface.place == Place.EMBEDDED) {
            Dom.say(status, tr("Wins count on the site itself."));
            return;
        }
        Dom.say(status, new Fate.Sending().words());
        Outbox.submit(player.saves, solution, player.hints.wereTaken(), medal, this::report);
        announce();
        Stars.offer(player, stars, this::announce);
    }

    private void report(Fate fate) {
        Dom.say(status, fate.words());
        if (fate instanceof Fate.Accepted accepted) {
            showMark(accepted.hinted());
        }
        if (fate instanceof Fate.Kept kept && kept.needsSignIn()) {
            stars.clear()
                    .appendChild(Dom.link(
                            tr("Sign in to rate this level"), "/sign-in?next=" + player.pack.returnTo(player.listing)));
        } else if (fate instanceof Fate.Kept) {
            player.keepDelivering();
        } else {
            announce();
        }
    }

    private void showMark(boolean hinted) {
        Dom.say(mark, Figures.marks(false, hinted));
        mark.setHidden(!hinted);
    }

    /** Tells the page around the player that its marks, leaderboard or rating may have changed. */
    private void announce() {
        Dom.announce(player.surface.host, "proofplay-result", "");
    }
}
