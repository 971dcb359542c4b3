package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Consumer;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.client.store.Download;
import proofplay.client.store.Feed;
import proofplay.client.ui.Button;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Panel;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Mode;

/** A level's best runs by each metric, to watch or to race. */
final class Leaderboard {
    private static final int ROWS = 8;

    private final Shell shell;
    private final Layer owner;
    private final Source.Online source;
    private final Game game;
    private final Table tabs = new Table();
    private final Table rows = new Table();
    private final Table pager = new Table();
    private int request;

    Leaderboard(Shell shell, Layer owner, Source.Online source) {
        this.shell = shell;
        this.owner = owner;
        this.source = source;
        game = source.level().game();
    }

    Panel panel() {
        Panel panel = new Panel(Palette.fade(Palette.NIGHT, 0.9f), 16);
        panel.add(new Text(tr("Leaderboard"), 20, Palette.TEXT)).growX();
        panel.add(tabs).row();
        panel.add(rows.top()).colspan(2).grow().padTop(10).row();
        panel.add(pager).colspan(2);
        rank(game.metrics().getFirst());
        return panel;
    }

    private void rank(Metric by) {
        tabs.clearChildren();
        game.metrics()
                .forEach(metric -> tabs.add(new Button(tr(metric.name()), () -> rank(metric)).tab(metric.equals(by)))
                        .height(38)
                        .padLeft(6));
        Download level = source.download();
        turn(new Feed<>(cursor -> shell.site().api().leaderboard(level.id(), level.version(), by.id(), cursor)), 0);
    }

    private void turn(Feed<LeaderboardEntry> feed, int page) {
        int mine = ++request;
        shell.call(
                owner,
                () -> feed.page(page, ROWS),
                slice -> {
                    if (mine == request) {
                        rows.clearChildren();
                        slice.items().forEach(this::row);
                        Screen.pager(pager, page, slice.more(), to -> turn(feed, to));
                        if (slice.items().isEmpty()) {
                            note(tr("Nobody has a run here yet. Be the first."));
                        }
                    }
                },
                this::note);
    }

    private void note(String words) {
        rows.clearChildren();
        rows.add(new Text(words, 16, Palette.MUTED).centered().lines(4)).grow();
    }

    private void row(LeaderboardEntry entry) {
        boolean mine =
                shell.site().player().filter(entry.player()::equalsIgnoreCase).isPresent();
        Table words = new Table();
        words.add(new Text(
                        Figures.join(entry.player(), Figures.marks(entry.optimal(), entry.hinted())),
                        16,
                        mine ? Palette.AMBER : Palette.TEXT))
                .growX()
                .row();
        words.add(new Text(Figures.of(game, entry.metrics()), 14, Palette.MUTED))
                .growX();
        rows.add(new Text(String.valueOf(entry.rank()), 18, Palette.MUTED).centered())
                .width(40);
        rows.add(words).growX().height(56).padLeft(6);
        rows.add(new Button(
                        tr("Watch"),
                        () -> fetch(
                                entry,
                                solution ->
                                        shell.go(new Place.Playing(source, new Mode.Watch(entry.player(), solution))))))
                .height(38);
        if (Looks.of(game).races()) {
            // TRANSLATORS: a verb: to play against the ghost of this run.
            rows.add(new Button(
                            tr("Race"),
                            () -> fetch(
                                    entry,
                                    solution -> shell.go(
                                            new Place.Playing(source, new Mode.Race(entry.player(), solution))))))
                    .height(38)
                    .padLeft(6);
        }
        rows.row();
    }

    private void fetch(LeaderboardEntry entry, Consumer<Solution> then) {
        SolutionDialog.fetch(shell, owner, game, entry.run(), then);
    }
}
