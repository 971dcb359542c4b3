package proofplay.client.screens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.site.SiteInfo;
import proofplay.client.store.Campaign;
import proofplay.client.store.GameLibrary;
import proofplay.client.store.Progress;
import proofplay.client.store.Settings;
import proofplay.client.store.Site;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Ui;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.Session;
import proofplay.view.drafts.Drafts;
import proofplay.view.input.Controls;
import proofplay.view.menu.OutboxPolicy;
import proofplay.wasm.GamePackage;

/** Leads from place to place, remembers the way back, and lends the screens what they share. */
public final class Shell {
    private static final float RETRY_SECONDS = 20;

    final Ui ui;
    final Profile profile;
    final Backdrop backdrop = new Backdrop();
    final boolean debug;

    /** The package that the command line named. */
    private final @Nullable GamePackage own;

    private final Deque<Place> history = new ArrayDeque<>(List.of(new Place.Menu()));
    private List<Campaign> campaigns = List.of();
    private Site site;
    private Runnable interruption = () -> {};
    private float untilRetry;
    private int visit;

    public Shell(Ui ui, Profile profile, ProofplayClient server, @Nullable GamePackage own, boolean debug) {
        this.own = own;
        this.ui = ui;
        this.profile = profile;
        this.debug = debug;
        site = profile.site(server);
    }

    /** Shows the title while it reads the campaigns, and then goes to the first place. */
    public void start(Path levels, Place first) {
        learnIdentity();
        ui.show(new Splash(this));
        profile.jobs()
                .run(
                        () -> true,
                        () -> readCampaigns(levels),
                        read -> {
                            campaigns = read;
                            go(first);
                        },
                        failure -> {
                            ui.toast(Words.of(failure));
                            go(first);
                        });
    }

    public void update(float seconds) {
        for (String notice = profile.notices.poll(); notice != null; notice = profile.notices.poll()) {
            ui.toast(notice);
        }
        backdrop.update(settings().reducedMotion ? 0 : seconds);
        untilRetry -= seconds;
        if (untilRetry <= 0) {
            sendWaiting();
        }
        ui.update(seconds);
    }

    /** The player's attention or hands are elsewhere, so a game in play pauses. */
    public void interrupt() {
        interruption.run();
    }

    Settings settings() {
        return profile.settings();
    }

    /** That of whoever is signed in. */
    Progress progress() {
        return profile.progress(site.member());
    }

    Site site() {
        return site;
    }

    /** As last heard. */
    public SiteInfo identity() {
        return site.identity().info();
    }

    void connect(ProofplayClient server) {
        if (!server.server().equals(site.address())) {
            site = profile.site(server);
            learnIdentity();
        }
    }

    Session session(List<Controls> players) {
        return new Session(players, ui.speaker(), settings(), null);
    }

    Drafts drafts() {
        return new Drafts(site.drafts(), new ClientServer(this), ui::toast);
    }

    List<Campaign> campaigns() {
        return campaigns.stream()
                .filter(campaign -> campaign.game() instanceof OutsideGame
                        || identity().games().contains(campaign.game().id()))
                .toList();
    }

    /** The built-in games, and that of the command line's package. */
    GameRegistry localGames() {
        return own == null ? GameRegistry.BUILT_IN : own.games();
    }

    /** The server's own games that can be played here, without their code. */
    List<Game> serverGames() {
        return identity().playedGames().stream()
                .filter(game -> localGames().find(game.id()).isEmpty())
                .toList();
    }

    /** The games with which a level of this one is made: from here if it is here, and otherwise from the server. It blocks. */
    GameRegistry gamesWith(String id) throws IOException {
        return localGames().find(id).isPresent() ? localGames() : site.newest(id);
    }

    /** The package that a game in use came from. It blocks. */
    Optional<GamePackage> packageOf(Game game) throws IOException {
        if (!(game instanceof OutsideGame outside)) {
            return Optional.empty();
        }
        return Optional.of(
                own != null && own.game().equals(game)
                        ? own
                        : site.games().open(site.api(), game.id(), outside.hash()));
    }

    /** The next level of the game that was played last. */
    Optional<Source.Starter> nextStarter() {
        return campaigns().stream()
                .sorted(Comparator.comparing(campaign -> !campaign.game().id().equals(progress().lastGame)))
                .flatMap(campaign ->
                        campaign.current(progress()).map(stage -> new Source.Starter(campaign, stage)).stream())
                .findFirst();
    }

    /** A number that changes whenever the player goes somewhere. */
    int visit() {
        return visit;
    }

    void onInterruption(Runnable action) {
        interruption = action;
    }

    void go(Place place) {
        history.push(place);
        show();
    }

    /** Goes to a place from which the way back skips the present one. */
    void replace(Place place) {
        history.pop();
        if (place.equals(history.peek())) {
            show();
        } else {
            go(place);
        }
    }

    /** Changes what the present place is to come back to. */
    void remember(Place place) {
        history.pop();
        history.push(place);
    }

    void back() {
        if (history.size() > 1) {
            history.pop();
        }
        show();
    }

    /** Builds the present place's screen afresh. */
    void show() {
        interruption = () -> {};
        visit++;
        switch (history.getFirst()) {
            case Place.Menu menu -> ui.show(new MenuScreen(this));
            case Place.QuickStart quick -> {
                history.pop();
                nextStarter().ifPresentOrElse(this::playStarter, this::show);
            }
            case Place.Link link -> {
                history.pop();
                show();
                LinkDialog.follow(this, link);
            }
            case Place.Levels levels -> ui.show(new CampaignScreen(this, levels.game()));
            case Place.Browser browser -> ui.show(new BrowserScreen(this, browser));
            case Place.Details details -> ui.show(new DetailsScreen(this, details));
            case Place.Playing playing -> PlayScreen.begin(this, playing.source(), playing.mode());
            case Place.LocalFile local -> FileWatch.begin(this, local.file());
            case Place.Drafts drafts -> ui.show(new DraftsScreen(this));
            case Place.Editing editing -> ui.show(new EditorScreen(this, editing.game(), editing.draft()));
        }
    }

    /** Plays a campaign level, with its campaign as the way back. */
    void playStarter(Source.Starter starter) {
        history.push(new Place.Levels(starter.level().game()));
        go(new Place.Playing(starter));
    }

    /** Does work on another thread, for a layer that is still open afterwards. A sign-in that has ended is dropped. */
    <T> void call(Layer owner, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        attempt(owner, work, done, failure -> failed.accept(Words.of(failure)));
    }

    /** The same for work that may need one of the server's games. If that is not yet allowed to run, the player is asked. */
    <T> void callAsking(Layer owner, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        attempt(owner, work, done, failure -> {
            if (failure instanceof GameLibrary.NotAllowed needed) {
                ui.open(new ConsentDialog(
                        this,
                        needed.game(),
                        () -> call(owner, work, done, failed),
                        () -> failed.accept(Words.of(failure))));
            } else {
                failed.accept(Words.of(failure));
            }
        });
    }

    /** The same for what a press asks of a form or a dialog. Until it is answered, the layer takes no other. */
    <T> void submit(Layer owner, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        owner.guard.run(answered -> callAsking(
                owner,
                work,
                result -> {
                    answered.run();
                    done.accept(result);
                },
                why -> {
                    answered.run();
                    failed.accept(why);
                }));
    }

    private <T> void attempt(Layer owner, Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
        Site called = site;
        Callable<T> checked = () -> {
            try {
                return work.call();
            } catch (RuntimeException e) {
                if (called.endedBy(e)) {
                    return work.call();
                }
                throw e;
            }
        };
        profile.jobs().run(() -> ui.isOpen(owner), checked, done, failed);
    }

    /** Sends what waits in the outbox, quietly leaving it there if the server is away. */
    void sendWaiting() {
        untilRetry = Float.MAX_VALUE;
        profile.jobs()
                .run(
                        () -> true,
                        site::send,
                        sent -> {
                            untilRetry = RETRY_SECONDS;
                            if (!sent.isEmpty()) {
                                ui.toast(OutboxPolicy.report(sent));
                            }
                        },
                        failure -> untilRetry = RETRY_SECONDS);
    }

    /** Runs an action that needs an account, after asking the player to sign in if they have not. */
    void asMember(Runnable action) {
        if (site.player().isPresent()) {
            action.run();
        } else {
            ui.open(new SignInDialog(this, action));
        }
    }

    /** A server that does not answer keeps the identity that it had. */
    private void learnIdentity() {
        Site asked = site;
        Translation.use(settings().language, identity().language());
        profile.jobs()
                .run(
                        () -> asked.equals(site),
                        () -> asked.identity().refresh(asked.api()),
                        changed -> {
                            if (changed) {
                                Translation.use(settings().language, identity().language());
                                if (ui.top() instanceof MenuScreen) {
                                    show();
                                }
                            }
                        },
                        failure -> {});
    }

    private List<Campaign> readCampaigns(Path levels) throws IOException {
        List<Campaign> read = new ArrayList<>();
        for (Game game : Games.all()) {
            read.add(Campaign.read(levels, game, profile.notices::add));
        }
        read.removeIf(campaign -> campaign.stages().isEmpty());
        if (own != null) {
            read.add(Campaign.of(own, profile.notices::add));
        }
        return read;
    }
}
