package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.player.site.Library;
import proofplay.player.site.Listing;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Rebinding;
import proofplay.view.menu.Round;
import proofplay.view.menu.SolutionWarning;

/** Shows a round's menus, and carries out what is chosen in them. */
final class Choices {
    private final Player player;

    Choices(Player player) {
        this.player = player;
    }

    /** What the browser can do for a round, where this player stands. */
    Set<Choice> possible() {
        Set<Choice> possible = new HashSet<>(List.of(
                Choice.PLAY_ALONE,
                Choice.PLAY_YOURSELF,
                Choice.TWO_PLAYERS,
                Choice.RACE_RECORD,
                Choice.RACE_GHOST,
                Choice.WATCH_REPLAY,
                Choice.SETTINGS));
        possible.addAll(
                switch (player.surface.place) {
                    case EMBEDDED -> List.of(Choice.OPEN_SITE);
                    case INLINE -> List.of(Choice.NEXT_LEVEL);
                    case PAGE -> List.of(Choice.NEXT_LEVEL, Choice.OFFLINE_LEVELS, Choice.LEAVE);
                });
        if (!player.surface.controls.touches()) {
            possible.add(Choice.CONTROLS);
        }
        return possible;
    }

    /** What an embedded player shows first, since its reader may be busy elsewhere on the page. */
    void cover() {
        Panel panel = player.surface.panel;
        panel.open(
                Panel.Kind.MENU,
                player.title(),
                panel::dismiss,
                List.of(
                        text("p", "", player.listing.byline(player.level)),
                        box(
                                "div",
                                "pp-actions",
                                button(player.round().isWatched() ? tr("Watch") : tr("Play"), panel::dismiss))));
    }

    void pause() {
        player.surface.panel.open(player.round().pause(possible()), this::element);
    }

    /** A link for a choice that leads to another page, and otherwise a button. */
    HTMLElement element(Choice choice) {
        Listing listing = player.listing;
        return switch (choice) {
            case NEXT_LEVEL -> player.pack.nextLink(listing);
            case OPEN_SITE -> Dom.link(choice.label(), listing.page()).withAttr("target", "_blank");
            case OFFLINE_LEVELS -> Dom.link(choice.label(), "/play");
            case LEAVE -> Dom.link(choice.label(), listing.page() + player.pack.query());
            default -> button(choice.label(), () -> choose(choice));
        };
    }

    private void choose(Choice choice) {
        Surface surface = player.surface;
        Round round = player.round();
        switch (choice) {
            case CONTROLS ->
                new BindsCard(surface, Rebinding.inPlay(player.look, round.offersHints()), this::pause).open();
            case SETTINGS -> new SettingsCard(surface, this::pause, player::relabel).open();
            case RACE_RECORD -> surface.panel.guard.run(this::raceRecord);
            default -> {
                surface.panel.dismiss();
                round.modeOf(choice).ifPresentOrElse(player::switchTo, () -> round.choose(choice));
            }
        }
    }

    private void raceRecord(Runnable answered) {
        Surface surface = player.surface;
        Library library = new Library(surface.place == Place.EMBEDDED, why -> {
            answered.run();
            surface.toast(why);
        });
        library.best(
                player.listing,
                open -> {
                    answered.run();
                    warn(open);
                },
                run -> {
                    answered.run();
                    player.switchTo(run.raced(player.level.game()));
                });
    }

    private void warn(Runnable open) {
        Panel panel = player.surface.panel;
        HTMLElement confirm = button(SolutionWarning.confirmation(), () -> {
            panel.dismiss();
            open.run();
        });
        panel.open(
                Panel.Kind.MENU,
                SolutionWarning.heading(),
                panel::dismiss,
                List.of(
                        text("p", "", SolutionWarning.text()),
                        box("div", "pp-actions", button(tr("Cancel"), panel::dismiss), confirm)));
    }
}
