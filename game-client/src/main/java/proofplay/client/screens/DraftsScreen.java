package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import proofplay.client.ui.Button;
import proofplay.client.ui.Card;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.PagedRow;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.Palette;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Drafts;
import proofplay.view.editor.Preview;
import proofplay.view.menu.Figures;

/** Where a new level begins, and where unfinished ones wait. */
final class DraftsScreen extends Screen {
    private static final int MOST_GAMES = 5;

    private final Drafts drafts;
    private final Table cards = new Table();
    private final Table pager = new Table();
    private boolean loaded;

    DraftsScreen(Shell shell) {
        super(shell);
        drafts = shell.drafts();
        header(new Text(tr("Create"), 28, Palette.TEXT)).add(pager);
        List<Supplier<Button>> starts = Stream.concat(
                        shell.localGames().all().stream()
                                .filter(game -> game instanceof OutsideGame
                                        || shell.identity().games().contains(game.id())),
                        shell.serverGames().stream())
                .<Supplier<Button>>map(game -> () -> start(game))
                .toList();
        page.add(new PagedRow(starts, MOST_GAMES)).growX().pad(0, 1, 8, 1).row();
        page.add(cards).grow();
        load();
    }

    @Override
    public String title() {
        return loaded ? tr("Create") : tr("Loading…");
    }

    private Button start(Game game) {
        return new Button(tr("New {0} level", game.name()), () -> edit(game.id(), Draft.blank())).primary();
    }

    /** A draft of a built-in game names that itself, once the editor has read it. */
    private void edit(String game, Draft draft) {
        shell.submit(
                this,
                () -> shell.gamesWith(game),
                games -> shell.go(
                        new Place.Editing(games.find(game).orElse(games.all().getFirst()), draft)),
                ui::toast);
    }

    private void load() {
        drafts.list(all -> {
            loaded = true;
            show(all, 0);
        });
    }

    private void show(List<Draft> all, int number) {
        grid(
                cards,
                all.stream()
                        .skip((long) number * CARDS)
                        .limit(CARDS)
                        .map(this::card)
                        .toList());
        pager(pager, number, all.size() > (number + 1) * CARDS, to -> show(all, to));
        if (all.isEmpty()) {
            cards.clearChildren();
            cards.add(new Text(tr("What you start here is saved as you work."), 19, Palette.MUTED).centered())
                    .width(760);
        }
    }

    private Card card(Draft draft) {
        String title = draft.contents().title().isEmpty()
                ? tr("Untitled")
                : draft.contents().title();
        String when = draft.key().isEmpty()
                ? DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT)
                        .format(Instant.ofEpochMilli(draft.savedAt()).atZone(ZoneId.systemDefault()))
                : tr("On this device");
        Card card = new Card(title, when, () -> offer(draft, title));
        Preview.load(drafts, draft, preview -> {
            card.detail(Figures.join(preview.game().name(), when));
            pictures.show(card.picture(), preview.game(), preview::paint);
        });
        return card;
    }

    private void offer(Draft draft, String title) {
        Dialog dialog = new Dialog(ui, title, 560);
        dialog.buttons(
                dialog.closing(
                                tr("Edit"),
                                () -> drafts.open(
                                        draft,
                                        whole -> edit(ClientServer.gameOf(whole.contents()), whole),
                                        (status, why) -> ui.toast(why)))
                        .primary(),
                dialog.closing(tr("Delete"), () -> confirm(draft)),
                new Button(tr("Cancel"), dialog::close));
        ui.open(dialog);
    }

    private void confirm(Draft draft) {
        Dialog dialog = new Dialog(ui, tr("Delete this draft?"), 460);
        dialog.buttons(
                new Button(tr("Cancel"), dialog::close).primary(),
                dialog.closing(tr("Delete"), () -> drafts.delete(draft, this::load)));
        ui.open(dialog);
    }
}
