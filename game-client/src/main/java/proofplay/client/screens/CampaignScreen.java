package proofplay.client.screens;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import proofplay.client.store.Campaign;
import proofplay.client.store.Progress;
import proofplay.client.ui.Button;
import proofplay.client.ui.Card;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.rules.Medal;
import proofplay.view.Canvas;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.menu.Figures;

/** A game's own levels with the player's medals. It opens on the next one to beat; none is locked. */
final class CampaignScreen extends Screen {
    private final Campaign campaign;
    private final Table cards = new Table();
    private final Table pager = new Table();
    private final int current;

    CampaignScreen(Shell shell, Game game) {
        super(shell);
        campaign = shell.campaigns().stream()
                .filter(each -> each.game().equals(game))
                .findFirst()
                .orElseThrow();
        current = campaign.current(shell.progress()).map(Campaign.Stage::number).orElse(1);
        long golds = campaign.stages().stream()
                .filter(stage -> best(stage).flatMap(best -> best.medal(game)).equals(Optional.of(Medal.GOLD)))
                .count();
        String score = Figures.join(
                tr(
                        "{0} of {1} beaten",
                        campaign.beaten(shell.progress()), campaign.stages().size()),
                trn("{0} gold medal", "{0} gold medals", golds));
        Table header = header(new Text(game.name(), 28, Palette.TEXT));
        header.add(new Text(score, 16, Palette.MUTED).align(Canvas.Align.RIGHT))
                .width(380)
                .padRight(12);
        if (!ModesDialog.modes(game).isEmpty()) {
            header.add(new Button(tr("Free play"), () -> ui.open(new ModesDialog(shell, game))));
        }
        header.add(pager);
        page.add(cards).grow();
        turn((current - 1) / CARDS);
    }

    @Override
    public String title() {
        return campaign.game().name();
    }

    private void turn(int to) {
        List<Card> shown = campaign.stages().stream()
                .skip((long) to * CARDS)
                .limit(CARDS)
                .map(this::card)
                .toList();
        grid(cards, shown);
        pager(pager, to, campaign.stages().size() > (to + 1) * CARDS, this::turn);
    }

    private Card card(Campaign.Stage stage) {
        Optional<Progress.Best> best = best(stage);
        Card card = new Card(
                stage.number() + ". " + tr(stage.level().info().title()),
                best.map(result -> Figures.of(campaign.game(), result.metrics()))
                        .orElse(stage.number() == current ? tr("Up next") : ""),
                () -> shell.go(new Place.Playing(new Source.Starter(campaign, stage))));
        card.priority(stage.number() == current ? 2 : 1);
        pictures.show(
                card.picture(),
                campaign.game(),
                canvas -> Looks.of(campaign.game()).picture(stage.level(), canvas));
        best.ifPresent(result -> card.done(result.medal(campaign.game()).orElse(null)));
        return card;
    }

    private Optional<Progress.Best> best(Campaign.Stage stage) {
        return shell.progress().best(campaign.game(), stage.fingerprint());
    }
}
