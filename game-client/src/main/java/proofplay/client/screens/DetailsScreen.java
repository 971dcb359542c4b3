package proofplay.client.screens;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.LevelCollection;
import proofplay.client.store.Download;
import proofplay.client.store.Site;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Panel;
import proofplay.client.ui.Picture;
import proofplay.client.ui.Text;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.menu.Byline;
import proofplay.view.menu.Figures;

/** One online level and its leaderboard. Opening it downloads it; offline, the earlier download stands in. */
final class DetailsScreen extends Screen {
    /** How long a silent server is waited for before the earlier download is used. */
    private static final float PATIENCE_SECONDS = 4;

    /** {@code summary} is null when the server is away. */
    private record Loaded(Source.Online source, @Nullable LevelSummary summary) {}

    private final Text heading = new Text("", 28, Palette.TEXT);
    private final Table body = new Table();
    private final String id;
    private boolean answered;
    private String title = tr("Loading…");

    DetailsScreen(Shell shell, Place.Details place) {
        super(shell);
        id = place.id();
        header(heading);
        page.add(body).grow();
        body.add(new Text(title, 19, Palette.MUTED).centered()).width(700);
        node.run(Actions.waitFor(PATIENCE_SECONDS))
                .then(() -> shell.call(
                        this,
                        this::loadCopy,
                        copy -> copy.filter(any -> !answered && ui.top().equals(this))
                                .ifPresent(loaded -> arrive(loaded, place.play())),
                        failure -> {}));
        shell.callAsking(
                this,
                this::load,
                loaded -> {
                    answered = true;
                    arrive(loaded, place.play());
                },
                failure -> {
                    answered = true;
                    title = tr("This level cannot be opened");
                    heading.set(title);
                    body.clearChildren();
                    body.add(new Text(failure, 19, Palette.ALARM).centered().lines(5))
                            .width(760)
                            .pad(16)
                            .row();
                    body.add(new Button(tr("Try again"), shell::show).primary());
                });
    }

    @Override
    public String title() {
        return title;
    }

    private void arrive(Loaded loaded, boolean play) {
        shell.remember(new Place.Details(id, false));
        if (play) {
            shell.go(new Place.Playing(loaded.source()));
        } else {
            show(loaded);
        }
    }

    private Optional<Loaded> loadCopy() throws IOException {
        Download copy = shell.site().downloads().find(id).orElse(null);
        return copy == null
                ? Optional.empty()
                : Optional.of(new Loaded(new Source.Online(copy, shell.site().level(copy)), null));
    }

    private Loaded load() throws IOException {
        Site site = shell.site();
        LevelSummary summary = null;
        Download download;
        try {
            summary = site.api().level(id);
            download = site.downloads().fetch(site.api(), summary);
        } catch (ApiException e) {
            int status = e instanceof ApiException.Refused refused ? refused.status() : 0;
            if (status == 404) {
                site.downloads().forget(id);
            } else if (status == 401) {
                throw e;
            }
            download = site.downloads().find(id).orElseThrow(() -> e);
        }
        return new Loaded(new Source.Online(download, site.level(download)), summary);
    }

    private void show(Loaded loaded) {
        Download download = loaded.source().download();
        Level level = loaded.source().level();
        Game game = level.game();
        LevelSummary summary = loaded.summary();
        title = tr("About {0}", download.title());
        heading.set(download.title());
        Picture picture = new Picture();
        if (game instanceof OutsideGame && summary != null) {
            // The server's picture has the level's own art too.
            picture.show(canvas -> Looks.of(game).picture(level, canvas));
            Thumbnails.load(shell, this, picture, download.id(), download.version());
        } else {
            pictures.show(picture, game, canvas -> Looks.of(game).picture(level, canvas));
        }
        Table about = new Table();
        about.defaults().growX().padBottom(6);
        Panel frame = new Panel(Palette.PANEL, 10);
        frame.add(picture).grow();
        about.add(frame).height(290).padBottom(10).row();
        about.add(new Text(
                                Figures.join(
                                        game.name(),
                                        new Byline(download.author(), OutsideGame.authorOf(level)).words(),
                                        summary == null ? tr("You are offline.") : facts(summary)),
                                16,
                                Palette.TEXT)
                        .lines(2))
                .row();
        about.add(new Text(level.info().description(), 15, Palette.MUTED).lines(4))
                .expandY()
                .top()
                .row();
        about.add(new Text(
                        Figures.join(Figures.par(game, download.par()), download.proved() ? tr("Proved optimal") : ""),
                        16,
                        Palette.AMBER))
                .row();
        shell.progress()
                .best(game, Fingerprint.of(level))
                .map(best -> best.against(download.par()))
                .ifPresent(best -> about.add(new Text(
                                Figures.join(
                                        tr("Your best: {0}", Figures.of(game, best.metrics())),
                                        best.medal(game).map(Figures::of).orElse("")),
                                15,
                                Palette.TEXT))
                        .row());
        about.add(new Button(tr("Play"), () -> shell.go(new Place.Playing(loaded.source()))).primary())
                .padTop(4)
                .padBottom(8)
                .row();
        int stars = summary == null ? 0 : Objects.requireNonNullElse(summary.myStars(), 0);
        about.add(Dialog.row(
                        new Button(tr("Play later"), () -> shell.asMember(this::playLater)).onlyIf(summary != null),
                        new Button(
                                        tr("Collections"),
                                        () -> shell.asMember(() -> ui.open(CollectionsDialog.holding(shell, id))))
                                .onlyIf(summary != null),
                        new Button(tr("Rate"), () -> rate(download, stars)).onlyIf(Stars.allowed(shell, download)),
                        edit(summary, download, game)))
                .pad(0, -4, 0, -4);
        body.clearChildren();
        body.add(about).width(480).growY().pad(5);
        body.add(new Leaderboard(shell, this, loaded.source()).panel()).grow().pad(5, 16, 5, 5);
    }

    private static String facts(LevelSummary level) {
        return Figures.join(
                Words.of(level.rating()),
                trn("{0} player", "{0} players", level.plays().players()),
                level.plays().difficulty() == Difficulty.UNRATED
                        ? ""
                        : Words.of(level.plays().difficulty()),
                level.picked() ? tr("Staff pick") : "");
    }

    private void rate(Download download, int stars) {
        Dialog dialog = new Dialog(ui, tr("How was this level?"), 460);
        dialog.line(new Stars(shell, download, stars).row());
        dialog.buttons(new Button(tr("Close"), dialog::close));
        ui.open(dialog);
    }

    /** Its author edits a level, and anyone else remixes it if its licence allows that. */
    private Button edit(@Nullable LevelSummary summary, Download download, Game game) {
        boolean own = !Stars.allowed(shell, download);
        Button button = new Button(
                own ? tr("Edit") : tr("Remix"),
                () -> shell.asMember(() -> shell.submit(
                        this,
                        () -> {
                            LevelSummary level = shell.site().api().level(id);
                            return own
                                    ? shell.site().api().editing().revise(level)
                                    : shell.site()
                                            .api()
                                            .editing()
                                            .remix(level, download.version(), tr("Remix of {0}", level.title()));
                        },
                        draft -> shell.go(new Place.Editing(game, ClientServer.draft(draft))),
                        ui::toast)));
        return button.onlyIf(summary != null && (own || summary.licence().allowsRemix()));
    }

    private void playLater() {
        shell.submit(
                this,
                () -> {
                    shell.site().api().collections().hold(LevelCollection.PLAY_LATER, id, true);
                    return tr("Added to Play later.");
                },
                ui::toast,
                ui::toast);
    }
}
