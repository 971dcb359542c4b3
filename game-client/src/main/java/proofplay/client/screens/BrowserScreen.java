package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import proofplay.api.LevelIds;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.LevelCollection;
import proofplay.client.store.Download;
import proofplay.client.store.Downloads;
import proofplay.client.store.Feed;
import proofplay.client.ui.Button;
import proofplay.client.ui.Card;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Field;
import proofplay.client.ui.Text;
import proofplay.rules.Level;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.menu.Byline;
import proofplay.view.menu.Figures;

/** The server's levels, the player's collections, and what is downloaded: a page of cards at a time. */
final class BrowserScreen extends Screen {
    private static final float TYPING_SECONDS = 0.3f;

    private final Field search;
    private final Table tabs = new Table();
    private final Table cards = new Table();
    private final Table pager = new Table();
    private Filter filter;
    private Feed<Supplier<Card>> feed;
    private int request;
    private boolean loaded;

    BrowserScreen(Shell shell, Place.Browser place) {
        super(shell);
        filter = place.filter();
        feed = feed(filter);
        search = new Field(ui, tr("Search, or type a level's id"), filter.get(Filter.SEARCH));
        search.onChange(() ->
                        node.run("search", Actions.waitFor(TYPING_SECONDS)).then(this::search))
                .onEnter(() -> {
                    ui.focus(null);
                    LevelIds.parse(search.text()).ifPresentOrElse(this::open, this::search);
                });
        header(new Text(tr("Online levels"), 28, Palette.TEXT)).add(search).width(480);
        Table bar = new Table();
        bar.add(tabs).expandX().left();
        bar.add(pager).padRight(5);
        page.add(bar).growX().padBottom(4).row();
        page.add(cards).grow();
        turn(place.page());
    }

    @Override
    public String title() {
        String words = filter.get(Filter.SEARCH);
        return loaded ? tr("Online levels") + (words.isEmpty() ? "" : ": " + words) : tr("Loading…");
    }

    private void search() {
        node.removeAction("search");
        list(filter.on(filter.shelf().equals(Filter.DOWNLOADED) ? Filter.DOWNLOADED : Filter.ALL)
                .with(Filter.SEARCH, search.text().strip()));
    }

    private void list(Filter next) {
        filter = next;
        feed = feed(next);
        turn(0);
    }

    private void turn(int to) {
        shell.remember(new Place.Browser(filter, to));
        fillTabs();
        int mine = ++request;
        Feed<Supplier<Card>> asked = feed;
        loaded = false;
        message(tr("Loading…"), Palette.MUTED);
        shell.call(
                this,
                () -> asked.page(to, CARDS),
                slice -> {
                    if (mine == request) {
                        show(slice, to);
                    }
                },
                failure -> {
                    if (mine == request) {
                        loaded = true;
                        message(failure, Palette.ALARM);
                        cards.add(Dialog.row(
                                        new Button(tr("Downloaded"), () -> list(filter.on(Filter.DOWNLOADED)))
                                                .primary(),
                                        new Button(tr("Try again"), () -> turn(to))))
                                .width(440);
                    }
                });
    }

    private void show(Feed.Slice<Supplier<Card>> slice, int number) {
        loaded = true;
        pager(pager, number, slice.more(), this::turn);
        if (slice.items().isEmpty()) {
            message(
                    filter.shelf().equals(Filter.ALL) ? tr("No level matches.") : tr("Nothing is here yet."),
                    Palette.MUTED);
            return;
        }
        List<Card> shown = slice.items().stream().map(Supplier::get).toList();
        shown.getFirst().priority(1);
        grid(cards, shown);
    }

    private void message(String words, int color) {
        cards.clearChildren();
        cards.add(new Text(words, 19, color).centered().lines(4))
                .width(760)
                .pad(16)
                .row();
    }

    private void fillTabs() {
        String shelf = filter.shelf();
        boolean collection = !List.of(Filter.ALL, Filter.DAILY, Filter.DOWNLOADED, LevelCollection.PLAY_LATER)
                .contains(shelf);
        long active = filter.parameters().keySet().stream()
                .filter(name -> !name.equals(Filter.SEARCH))
                .count();
        tabs.clearChildren();
        tabs.defaults().pad(0, 5, 0, 3);
        tabs.add(new Button(tr("All"), () -> list(filter.on(Filter.ALL))).tab(shelf.equals(Filter.ALL)));
        // TRANSLATORS: the levels of the day.
        tabs.add(new Button(tr("Daily"), () -> list(filter.on(Filter.DAILY))).tab(shelf.equals(Filter.DAILY)));
        tabs.add(new Button(tr("Play later"), () -> shell.asMember(() -> list(filter.on(LevelCollection.PLAY_LATER))))
                .tab(shelf.equals(LevelCollection.PLAY_LATER)));
        tabs.add(new Button(
                        tr("Collections"),
                        () -> shell.asMember(
                                () -> ui.open(CollectionsDialog.choosing(shell, id -> list(filter.on(id))))))
                .tab(collection));
        tabs.add(new Button(tr("Downloaded"), () -> list(filter.on(Filter.DOWNLOADED)))
                .tab(shelf.equals(Filter.DOWNLOADED)));
        tabs.add(new Button(
                        tr("Sort and filter") + (active > 0 ? " (" + active + ")" : ""),
                        () -> ui.open(new FilterDialog(shell, filter.on(Filter.ALL), this::list))))
                .padLeft(20);
    }

    /** Cards are made on the frame thread, from what was fetched on another. */
    private Feed<Supplier<Card>> feed(Filter wanted) {
        return new Feed<>(cursor -> switch (wanted.shelf()) {
            case Filter.DOWNLOADED ->
                new Page<>(downloaded(wanted.get(Filter.SEARCH).toLowerCase(Locale.ROOT)), null);
            case Filter.ALL, Filter.DAILY -> {
                Page<LevelSummary> levels = wanted.shelf().equals(Filter.DAILY)
                        ? shell.site().api().solver().daily()
                        : shell.site()
                                .api()
                                .levels(wanted.query().limit(2 * CARDS + 1).cursor(cursor));
                yield new Page<>(levels.items().stream().map(this::card).toList(), levels.next());
            }
            default -> {
                Page<LevelCollection.Item> items =
                        shell.site().api().collections().items(wanted.shelf(), cursor);
                yield new Page<>(items.items().stream().map(this::card).toList(), items.next());
            }
        });
    }

    private List<Supplier<Card>> downloaded(String words) throws IOException {
        Downloads downloads = shell.site().downloads();
        return downloads.ids().stream()
                .flatMap(id -> downloads.find(id).stream())
                .filter(download -> download.title().toLowerCase(Locale.ROOT).contains(words))
                .map(this::card)
                .toList();
    }

    private Supplier<Card> card(Download download) {
        return () -> {
            Card card = new Card(download.title(), tr("uploaded by {0}", download.author()), () -> open(download.id()));
            shell.call(
                    this,
                    () -> shell.site().level(download),
                    (Level level) -> pictures.show(
                            card.picture(),
                            level.game(),
                            canvas -> Looks.of(level.game()).picture(level, canvas)),
                    failure -> {});
            return card;
        };
    }

    private Supplier<Card> card(LevelCollection.Item item) {
        LevelSummary level = item.level();
        return level != null
                ? card(level)
                : () -> {
                    Card gap = new Card(tr("This level is gone."), "", () -> {});
                    gap.enable(false);
                    return gap;
                };
    }

    private Supplier<Card> card(LevelSummary level) {
        return () -> {
            Byline byline = new Byline(level.author(), level.originalAuthor());
            Card card = new Card(
                            level.title(),
                            Figures.join(byline.words(), Words.of(level.rating())),
                            () -> open(level.id()))
                    .detailLines(byline.hasCredit() ? 2 : 1);
            if (level.beaten()) {
                card.done(null);
            }
            Thumbnails.load(shell, this, card.picture(), level.id(), Objects.requireNonNullElse(level.version(), 1));
            return card;
        };
    }

    private void open(String id) {
        shell.go(new Place.Details(id, false));
    }
}
