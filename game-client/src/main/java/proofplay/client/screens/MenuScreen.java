package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.Gdx;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import proofplay.api.wire.community.LevelCollection;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.store.Campaign;
import proofplay.client.ui.Button;
import proofplay.client.ui.Card;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.PagedRow;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.menu.Figures;

/** The first screen: the games, and the way to everything else. */
final class MenuScreen extends Screen {
    private static final int MOST_CARDS = 5;
    private static final int CARD_WIDTH = 350;

    MenuScreen(Shell shell) {
        super(shell);
        page.add(new Logo(shell.site().identity())).growX().padTop(16).row();
        if (!shell.identity().announcement().isEmpty()) {
            page.add(new Text(shell.identity().announcement(), 16, Palette.AMBER)
                            .centered()
                            .lines(2))
                    .growX()
                    .row();
        }
        List<Supplier<Card>> cards = new ArrayList<>();
        shell.campaigns().forEach(campaign -> cards.add(() -> card(campaign)));
        shell.serverGames().forEach(game -> cards.add(() -> card(game)));
        page.add(new PagedRow(cards, MOST_CARDS))
                .size(Math.min(CARD_WIDTH * cards.size(), GdxCanvas.WIDTH - 48), 300)
                .expandY()
                .row();
        Button play = new Button(
                shell.progress().bests.isEmpty() ? tr("Play") : tr("Continue"), () -> shell.go(new Place.QuickStart()));
        Button online = new Button(tr("Online levels"), () -> shell.go(new Place.Browser(Filter.NONE, 0)));
        page.add(Dialog.row(
                        play.primary().onlyIf(shell.nextStarter().isPresent()),
                        online,
                        new Button(tr("Create"), () -> shell.go(new Place.Drafts()))))
                .width(700)
                .padBottom(10)
                .row();
        Button account = shell.site()
                .player()
                .map(player -> new Button(tr("Sign out {0}", player), this::signOut))
                .orElseGet(() -> new Button(
                        tr("Sign in"),
                        () -> shell.asMember(() -> {
                            shell.sendWaiting();
                            shell.show();
                        })));
        page.add(Dialog.row(
                        new Button(tr("Settings"), () -> ui.open(new SettingsScreen(shell, shell::show))),
                        account,
                        new Button(tr("Quit"), Gdx.app::exit)))
                .width(700)
                .row();
        page.add(new Text(
                                Figures.join(
                                        shell.site().address().toString(),
                                        shell.identity().contact()),
                                14,
                                Palette.fade(Palette.MUTED, 0.7f))
                        .centered())
                .growX()
                .pad(14, 0, 4, 0);
    }

    @Override
    public String title() {
        return tr("Menu");
    }

    @Override
    protected void back() {}

    private Card card(Campaign campaign) {
        Look look = Looks.of(campaign.game());
        int count = campaign.stages().size();
        Card card = new Card(campaign.game().name(), look.tagline(), () -> shell.go(new Place.Levels(campaign.game())))
                .large((float) campaign.beaten(shell.progress()) / Math.max(1, count));
        if (count > 0) {
            Level cover = campaign.stages().get(count / 3).level();
            pictures.show(card.picture(), campaign.game(), canvas -> look.picture(cover, canvas));
        }
        return card;
    }

    /** One of the server's own games. It leads to its starter levels, or if it has none, to all its levels. */
    private Card card(Game game) {
        String campaign = LevelCollection.campaignOf(game.id());
        AtomicReference<Filter> shown = new AtomicReference<>(Filter.NONE.with("game", game.id()));
        Card card = new Card(
                        game.name(),
                        Looks.of(game).tagline(),
                        () -> shell.go(new Place.Browser(Objects.requireNonNull(shown.get()), 0)))
                .large(0);
        shell.call(
                this,
                () -> shell.site().api().collections().progress(campaign).items(),
                stages -> stages.stream().skip(stages.size() / 2).findFirst().ifPresent(stage -> {
                    shown.updateAndGet(filter -> filter.on(campaign));
                    Thumbnails.load(shell, this, card.picture(), stage.level(), stage.version());
                }),
                failure -> {});
        return card;
    }

    private void signOut() {
        // The menu is built afresh whatever the answer, so the guard need not be released.
        guard.run(answered -> shell.profile
                .jobs()
                .run(
                        () -> ui.isOpen(this),
                        () -> {
                            shell.site().signOut();
                            return true;
                        },
                        done -> shell.show(),
                        failure -> {
                            ui.toast(tr("The server was not told that you signed out. {0}", Words.of(failure)));
                            shell.show();
                        }));
    }
}
