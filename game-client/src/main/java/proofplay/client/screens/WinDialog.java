package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.Standings;
import proofplay.client.store.Parcel;
import proofplay.client.store.Site;
import proofplay.client.store.SolutionFile;
import proofplay.client.ui.Badge;
import proofplay.client.ui.Button;
import proofplay.client.ui.Text;
import proofplay.rules.Fingerprint;
import proofplay.rules.Medal;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.menu.Ending;
import proofplay.view.menu.Fate;
import proofplay.view.menu.Figures;
import proofplay.view.saves.BoardKey;

/** What follows a win: its medal, and the run on its way to the server or into a file. */
final class WinDialog extends EndDialog {
    private static final int LEADERS = 3;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private record Verdict(RunSummary run, Standings standings, List<LeaderboardEntry> leaders) {}

    private final Result result;
    private final Play.Win win;
    private final Site site;
    private final Text honours;
    private final Text status = new Text("", 16, Palette.MUTED).centered().lines(3);
    private final Table body = new Table();
    private final String earned;

    WinDialog(PlayScreen screen, Ending ending, Result result, Play.Win win) {
        super(screen, ending, Ending.DEAF_SECONDS);
        this.result = result;
        this.win = win;
        site = shell.site();
        title = ending.heading();
        Optional<Medal> medal = Optional.ofNullable(ending.medal());
        earned = Figures.join(medal.map(Figures::of).orElse(""), result.keep(shell) ? tr("New best!") : "");
        honours = new Text("", 16, Palette.AMBER).centered();
        honour(
                medal.equals(Optional.of(Medal.GOLD))
                        && result.source() instanceof Source.Online online
                        && online.download().proved(),
                result.hinted());
        line(new Badge(medal.orElse(null)));
        line(new Text(title, 32, Palette.TEXT).centered());
        line(new Text(ending.figures(), 19, Palette.TEXT).centered()).padBottom(0);
        line(new Text(ending.par(), 15, Palette.MUTED).centered()).pad(0);
        line(honours);
        line(status);
        line(body).pad(0, 24, 0, 24);
        if (result.source() instanceof Source.Online online && Stars.allowed(shell, online.download())) {
            Table rating = new Table();
            rating.add(new Text(tr("How was this level?"), 16, Palette.TEXT)).growX();
            rating.add(new Stars(shell, online.download(), 0).row());
            line(rating).pad(8, 24, 4, 21);
        }
        choices();
        switch (result.standing()) {
            case COUNTS -> record();
            case SHARED -> status.set(ending.note());
            case DEBUGGED -> report(tr("The debug menu was used, so this run is not kept."));
        }
    }

    private void record() {
        switch (result.source()) {
            case Source.Starter starter -> queue("", 0);
            case Source.Online online ->
                queue(online.download().id(), online.download().version());
            case Source.Seeded seeded -> status.set(tr("Seed {0}", seeded.seed()));
            case Source.File local -> save(GameFiles.solutionBeside(local.file()));
        }
    }

    private void save(Path file) {
        SolutionFile beside = new SolutionFile(file, result.source().level(), shell.profile.files());
        AtomicReference<String> outcome =
                new AtomicReference<>(tr("The solution is saved as {0}.", file.getFileName()));
        shell.profile
                .jobs()
                .save(
                        () -> beside.offer(win)
                                .ifPresent(kept -> outcome.set(tr(
                                        "{0} is at least as good, and stays: {1}",
                                        file.getFileName(), Figures.of(result.game(), kept)))),
                        () -> status.set(String.valueOf(outcome.get())));
    }

    /** The run is on disk before anything is sent, so nothing that goes wrong later loses it. */
    private void queue(String id, int version) {
        String member = site.member();
        Parcel.Run run = new Parcel.Run(
                member,
                result.source().level().info().title(),
                result.game().id(),
                id,
                version,
                Fingerprint.of(result.source().level()),
                GameFiles.toJson(win.solution()),
                result.hinted(),
                member.isEmpty()
                        ? site.hints().members(BoardKey.of(result.source().level()))
                        : List.of());
        shell.profile.jobs().save(() -> site.outbox().put(run), () -> send(run));
    }

    private void send(Parcel.Run run) {
        body.clearChildren();
        if (site.player().isEmpty()) {
            if (!run.id().isEmpty()) {
                status.set(new Fate.Kept(true, "").words());
                Button signIn = body.add(new Button(
                                        tr("Sign in"),
                                        () -> shell.asMember(() -> {
                                            ui.focus(null);
                                            send(run);
                                        }))
                                .colors(Palette.CYAN, Palette.NIGHT))
                        .minWidth(220)
                        .pad(4)
                        .getActor();
                signIn.priority(2);
            }
            return;
        }
        status.set(new Fate.Sending().words());
        shell.call(
                this,
                () -> deliver(run),
                verdict -> verdict.ifPresentOrElse(this::show, () -> {
                    status.set("");
                    if (site.player().isEmpty()) {
                        send(run);
                    }
                }),
                failure -> {
                    title = tr("Run queued");
                    status.set(new Fate.Kept(false, "").words());
                });
    }

    private Optional<Verdict> deliver(Parcel.Run parcel) throws IOException {
        site.send();
        return site.outbox()
                .receipt(parcel.claimedBy(site.member()))
                .map(sent -> new Verdict(
                        site.api().awaitVerdict(sent, PATIENCE),
                        site.api().standings(sent.level(), sent.version(), null),
                        site.api()
                                .leaderboard(sent.level(), sent.version(), null, null)
                                .items()));
    }

    private void show(Verdict verdict) {
        RunSummary run = verdict.run();
        LeaderboardEntry best = verdict.standings().mine();
        Fate fate = switch (run.status()) {
            case ACCEPTED ->
                new Fate.Accepted(
                        best == null ? 0 : best.rank(), verdict.standings().players(), run.hinted());
            case PENDING -> new Fate.Pending();
            case REJECTED -> new Fate.Refused(String.valueOf(run.message()));
        };
        report(fate.words());
        title = fate instanceof Fate.Accepted ? tr("Run accepted") : title;
        honour(run.optimal(), run.hinted());
        for (LeaderboardEntry entry : verdict.leaders()) {
            boolean mine = entry.player().equals(run.player());
            if (mine || entry.rank() <= LEADERS) {
                int color = mine ? Palette.AMBER : Palette.TEXT;
                body.add(new Text(entry.rank() + ". " + entry.player(), 16, color))
                        .growX()
                        .pad(2);
                body.add(new Text(Figures.of(result.game(), entry.metrics()), 15, color).align(Canvas.Align.RIGHT))
                        .width(320)
                        .row();
            }
        }
    }

    private void report(String words) {
        title = words;
        status.set(words);
    }

    private void honour(boolean optimal, boolean hinted) {
        honours.set(Figures.join(earned, Figures.marks(optimal, hinted)));
    }
}
