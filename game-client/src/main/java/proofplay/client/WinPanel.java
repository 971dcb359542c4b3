package proofplay.client;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import proofplay.api.client.ApiException;
import proofplay.api.client.SavedSignIns;
import proofplay.api.files.AtomicFiles;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.RunSummary;
import proofplay.view.Palette;
import proofplay.view.Play;

/** What follows a win: the run goes to the server, or the solution into a file. */
final class WinPanel extends Table {
    private static final int WIDTH = 460;
    private static final int LEADERS = 5;

    private final Shell shell;
    private final Widgets widgets;
    private final Play.Win win;
    private final Label status;
    private final Table body = new Table();

    private record Outcome(RunSummary run, List<LeaderboardEntry> leaders) {}

    WinPanel(Shell shell, Play.Win win, Runnable stay, Runnable leave) {
        this.shell = shell;
        this.win = win;
        widgets = shell.widgets();
        status = widgets.note("", Palette.MUTED);
        setTouchable(Touchable.enabled);
        background(widgets.plate(0xf80d0b20, 20)).defaults().pad(6).colspan(2);
        add(widgets.label(tr("Solved!"), 40, Palette.AMBER)).row();
        add(widgets.label(describe(win.metrics()), 20, Palette.TEXT)).row();
        add(status).width(WIDTH).row();
        add(body).width(WIDTH).row();
        add(widgets.button(tr("Keep improving"), stay)).colspan(1).uniformX().fillX();
        add(widgets.button(tr("Leave level"), leave)).colspan(1).uniformX().fillX();
    }

    void save(Path file) {
        shell.call(
                this,
                () -> {
                    AtomicFiles.write(file, GameFiles.toJson(win.solution()) + "\n");
                    return file;
                },
                saved -> status.setText(tr("The solution is saved as {0}.", saved.getFileName())),
                failure -> status.setText(tr("The solution could not be saved: {0}", failure)));
    }

    void submit(Place.OnlineLevel level) {
        body.clearChildren();
        status.setText(tr("The server is replaying your run…"));
        shell.call(
                this,
                () -> send(level),
                outcome -> outcome.ifPresentOrElse(this::show, () -> askToSignIn(level)),
                failure -> {
                    status.setText(failure);
                    body.add(widgets.primary(tr("Try again"), () -> submit(level)));
                });
    }

    /** Empty if the player has to sign in first. */
    private Optional<Outcome> send(Place.OnlineLevel level) {
        try {
            RunSummary run = shell.api()
                    .awaitVerdict(
                            shell.api().submitRun(level.id(), level.version(), win.solution()), Duration.ofSeconds(30));
            return Optional.of(new Outcome(
                    run,
                    shell.api()
                            .leaderboard(level.id(), level.version(), null, null)
                            .items()));
        } catch (ApiException.Refused e) {
            if (e.status() == 401) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private void show(Outcome outcome) {
        String verdict = switch (outcome.run().status()) {
            case ACCEPTED -> tr("Run accepted");
            case PENDING -> tr("Run stored, and waiting for its replay");
            case REJECTED ->
                tr("Run rejected: {0}", String.valueOf(outcome.run().message()));
        };
        status.setText(verdict);
        shell.title(verdict);
        outcome.leaders().stream().limit(LEADERS).forEach(entry -> {
            int color = entry.player().equals(outcome.run().player()) ? Palette.AMBER : Palette.TEXT;
            Label player = widgets.label(entry.rank() + ". " + entry.player(), 16, color);
            player.setEllipsis(true);
            body.add(player).growX().minWidth(0).pad(3);
            body.add(widgets.label(describe(entry.metrics()), 16, color)).row();
        });
    }

    private void askToSignIn(Place.OnlineLevel level) {
        TextField name = widgets.field("");
        TextField password = widgets.field("");
        password.setPasswordMode(true);
        password.setPasswordCharacter('•');
        Consumer<Boolean> enter = isNew -> {
            Credentials credentials = new Credentials(name.getText().strip(), password.getText());
            shell.call(
                    this,
                    () -> {
                        if (isNew) {
                            shell.api().register(credentials);
                        }
                        SavedSignIns.standard()
                                .save(shell.api().server(), shell.api().signIn(credentials));
                        return level;
                    },
                    this::submit,
                    status::setText);
        };
        password.setTextFieldListener((field, typed) -> {
            if (typed == '\n' || typed == '\r') {
                enter.accept(false);
            }
        });
        status.setText(tr("Sign in to put this run on the leaderboard."));
        body.add(widgets.label(tr("Username"), 15, Palette.MUTED)).left().padLeft(6);
        body.add(widgets.label(tr("Password"), 15, Palette.MUTED))
                .left()
                .padLeft(6)
                .row();
        body.add(name).growX().uniformX().pad(4);
        body.add(password).growX().uniformX().pad(4).row();
        body.add(widgets.primary(tr("Sign in"), () -> enter.accept(false)))
                .growX()
                .uniformX()
                .pad(4);
        body.add(widgets.button(tr("Create account"), () -> enter.accept(true)))
                .growX()
                .uniformX()
                .pad(4);
        widgets.stage().setKeyboardFocus(name);
        shell.title(tr("Sign in"));
    }

    private String describe(Map<String, Long> metrics) {
        return win.solution().game().metrics().stream()
                .map(metric -> tr(metric.name()) + " " + metrics.get(metric.id()))
                .collect(Collectors.joining("   "));
    }
}
