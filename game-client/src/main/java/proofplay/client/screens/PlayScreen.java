package proofplay.client.screens;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.solvers.Effort;
import proofplay.solvers.Hinter;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** A level in play. */
final class PlayScreen extends GameScreen {
    static final Bind HINT = Bind.of("hint", mark("Hint")).keys(Key.H).buttons(Pad.RIGHT_STICK);
    private static final Duration HINT_PATIENCE = Duration.ofSeconds(15);

    final Source source;
    final DebugMenu debug;
    private final boolean alone;
    private final Map<Play.Command, Button> buttons = new EnumMap<>(Play.Command.class);
    private final Button hintButton = new Button(tr("Hint"), this::hint);
    private Map<String, Long> par = Map.of();
    private @Nullable Effort thinking;
    private @Nullable Dialog ending;
    private boolean hinted;
    private int attempts;

    private PlayScreen(Shell shell, Source source, Look look, Session session) {
        super(shell, source, new Driver(shell.ui.inputs(), look, session, look.play(source.level(), session), false));
        this.source = source;
        alone = session.players().size() == 1;
        debug = new DebugMenu(this);
        if (hinter(source.level().game()).isPresent()) {
            bar.add(hintButton);
        }
        for (Play.Command command : Play.Command.values()) {
            Bind bind = Driver.bind(command);
            if (driver.offers(bind)) {
                buttons.put(
                        command,
                        bar.add(new Button(tr(bind.name()), () -> driver.perform(bind)))
                                .getActor());
            }
        }
        if (shell.debug) {
            root.row();
            root.add(debug.panel()).right().pad(8);
        }
        if (source instanceof Source.Starter starter) {
            shell.progress().lastGame = starter.level().game().id();
            shell.call(this, starter.stage()::par, metrics -> par = metrics, failure -> {});
        } else if (source instanceof Source.Online online) {
            par = online.download().par();
        }
        // An author goes to and from their editor, and wants to see a puzzle change meanwhile.
        if (!(source instanceof Source.File && driver.play().position().isPresent())) {
            shell.onInterruption(this::back);
        }
    }

    /** Shows a level, after asking who plays with what if two can. */
    static void begin(Shell shell, Source source, @Nullable Solution ghost) {
        Look look = Looks.of(source.level().game());
        Consumer<List<Controls>> start = players -> shell.ui.show(
                new PlayScreen(shell, source, look, new Session(players, shell.ui.speaker(), shell.settings(), ghost)));
        if (look.players(source.level()) > 1) {
            shell.ui.show(new Splash(shell));
            shell.ui.open(new JoinDialog(shell, start));
        } else {
            start.accept(List.of(shell.ui.controls()));
        }
    }

    static Optional<Hinter> hinter(Game game) {
        return Solvers.of(game).flatMap(Solver::hinter);
    }

    private static String name(Source source) {
        return switch (source) {
            case Source.Starter starter -> tr(source.level().info().title());
            case Source.Seeded seeded -> tr(seeded.mode().name());
            default -> source.level().info().title();
        };
    }

    @Override
    public String title() {
        return Words.join(name(source), Leaderboard.marks(false, hinted));
    }

    /** The level to go on to, if the campaign has one. */
    Optional<Place> next() {
        return source instanceof Source.Starter starter
                ? starter.campaign()
                        .after(starter.stage())
                        .map(stage -> new Place.Playing(new Source.Starter(starter.campaign(), stage), null))
                : Optional.empty();
    }

    /** Asks the solver for a step, which is dropped if the player has changed something by then. */
    void hint() {
        Level level = source.level();
        Hinter hinter = hinter(level.game()).orElse(null);
        Solution present = driver.play().position().orElse(null);
        if (hinter == null || present == null || thinking != null) {
            return;
        }
        Effort effort = Effort.of(HINT_PATIENCE);
        thinking = effort;
        shell.call(
                this,
                () -> hinter.hint(level, present, effort),
                step -> {
                    thinking = null;
                    if (step.isEmpty()) {
                        ui.toast(
                                effort.isSpent()
                                        ? tr("No hint was found in time.")
                                        : tr("There is no hint from here."));
                    } else if (driver.play().position().equals(Optional.of(present))) {
                        hinted = true;
                        driver.play().suggest(step.get().position());
                    }
                },
                failure -> {
                    thinking = null;
                    ui.toast(failure);
                });
    }

    @Override
    protected void back() {
        if (ui.top().equals(this)) {
            ui.open(new PauseDialog(this));
        }
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        if (shell.debug && debug.pressed(control)) {
            return true;
        }
        if (ui.controls().presses(device, control, HINT)) {
            hint();
        }
        return super.pressed(device, control);
    }

    @Override
    protected void update(float seconds) {
        super.update(seconds);
        label();
        if (attempts <= driver.restarts()) {
            attempts++;
            recordAttempt();
        }
        if (!ui.top().equals(this) && !ui.top().equals(ending)) {
            return;
        }
        driver.update(debug.pass(seconds));
        Play.Outcome outcome = driver.play().outcome().orElse(null);
        if (outcome != null && ending == null) {
            Result result = new Result(
                    source,
                    outcome,
                    par,
                    hinted,
                    !alone
                            ? Result.Standing.SHARED
                            : debug.touched() ? Result.Standing.DEBUGGED : Result.Standing.COUNTS);
            ending = outcome instanceof Play.Win win
                    ? new WinDialog(this, result, win)
                    : new LossDialog(this, result, (Play.Loss) outcome);
            ui.open(ending);
        } else if (outcome == null && ending != null) {
            ending.close();
            ending = null;
        }
    }

    @Override
    protected void closed() {
        super.closed();
        if (thinking != null) {
            thinking.cancel();
        }
    }

    /** Each frame, since the language can change during a pause. */
    private void label() {
        leave.set("☰ " + tr("Menu"));
        heading.set(name(source));
        String detail = switch (source) {
            case Source.Seeded seeded -> tr("Seed {0}", seeded.seed());
            case Source.File file -> String.valueOf(file.file().getFileName());
            default -> Words.par(source.level().game(), par);
        };
        subtitle.set(Words.join(detail, Leaderboard.marks(false, hinted)));
        hintButton.set(thinking == null ? tr("Hint") : tr("Thinking…"));
        buttons.forEach((command, button) -> button.onlyIf(driver.play().can(command))
                .set(tr(Driver.bind(command).name())));
    }

    /** An attempt only feeds the level's measured difficulty, so one that cannot be sent is dropped. */
    private void recordAttempt() {
        if (source instanceof Source.Online online && alone && !debug.touched()) {
            shell.call(
                    this,
                    () -> {
                        shell.site().api().recordAttempt(online.download().id());
                        return true;
                    },
                    sent -> {},
                    failure -> {});
        }
    }
}
