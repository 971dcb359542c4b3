package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import proofplay.api.client.ProofplayClient;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.view.Driver;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Ending;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Mode;
import proofplay.view.menu.Round;

/** A level in play. */
final class PlayScreen extends GameScreen {
    final DebugMenu debug;

    private final LocalHints solver;
    private final Hints hints;
    private final Map<Play.Command, Button> buttons = new EnumMap<>(Play.Command.class);
    private final Button hintButton;
    private int attempts;

    private PlayScreen(Shell shell, Source source, Mode mode, List<Controls> players, LocalHints solver, Hints hints) {
        super(shell, source, new Round(source.level(), mode, shell.ui.inputs(), shell.session(players), hints));
        this.solver = solver;
        this.hints = hints;
        debug = new DebugMenu(this);
        hintButton = new Button("", round::hint);
        if (round.offersHints()) {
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
            shell.profile.update(
                    shell.site().member(),
                    progress -> progress.lastGame = starter.level().game().id());
            shell.call(this, starter.stage()::par, round::par, failure -> {});
        } else if (source instanceof Source.Online online) {
            round.par(online.download().par());
        }
        // An author goes to and from their editor, and wants to see a puzzle change meanwhile.
        if (!(source instanceof Source.File && driver.play().position().isPresent())) {
            shell.onInterruption(this::back);
        }
    }

    /** Shows a level, after asking who plays with what if two can. */
    static void begin(Shell shell, Source source, Mode mode) {
        LocalHints solver = new LocalHints(shell, source.level());
        Consumer<List<Controls>> start = players -> shell.ui.show(new PlayScreen(
                shell, source, players.size() > 1 ? new Mode.Duo() : mode, players, solver, solver.hints(source)));
        if (mode instanceof Mode.Watch watch) {
            shell.ui.show(new WatchScreen(shell, source, watch));
        } else if (Looks.of(source.level().game()).players(source.level()) > 1) {
            shell.ui.show(new Splash(shell));
            shell.ui.open(new JoinDialog(shell, start));
        } else {
            start.accept(List.of(shell.ui.controls()));
        }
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
        return Figures.join(name(source), Figures.marks(false, hints.wereTaken()));
    }

    /** The level to go on to, if the campaign has one. */
    Optional<Place> next() {
        return source instanceof Source.Starter starter
                ? starter.campaign()
                        .after(starter.stage())
                        .map(stage -> new Place.Playing(new Source.Starter(starter.campaign(), stage)))
                : Optional.empty();
    }

    @Override
    Set<Choice> possible() {
        Set<Choice> possible = super.possible();
        possible.addAll(List.of(Choice.CONTROLS, Choice.SETTINGS, Choice.TWO_PLAYERS, Choice.PLAY_ALONE));
        next().ifPresent(place -> possible.add(Choice.NEXT_LEVEL));
        Map.of(
                        Choice.DEBUG,
                        shell.debug,
                        Choice.WATCH_REPLAY,
                        !debug.touched(),
                        Choice.NEW_SEED,
                        source instanceof Source.Seeded,
                        Choice.RACE_RECORD,
                        source instanceof Source.Online)
                .forEach((choice, applies) -> {
                    if (applies) {
                        possible.add(choice);
                    }
                });
        return possible;
    }

    @Override
    void choose(Choice choice) {
        switch (choice) {
            case CONTROLS ->
                ui.open(new SettingsScreen(shell, this::back)
                        .controlsOf(source.level().game().name()));
            case SETTINGS -> ui.open(new SettingsScreen(shell, this::back));
            case DEBUG -> ui.open(debug.dialog());
            case NEXT_LEVEL -> next().ifPresent(shell::replace);
            case NEW_SEED -> reseed((Source.Seeded) source);
            case RACE_RECORD -> raceRecord((Source.Online) source);
            default -> super.choose(choice);
        }
    }

    @Override
    Dialog conclude(Play.Outcome outcome) {
        hints.refresh();
        Result result = new Result(
                source,
                outcome,
                round.par(),
                hints.wereTaken(),
                round.mode() instanceof Mode.Duo
                        ? Result.Standing.SHARED
                        : debug.touched() ? Result.Standing.DEBUGGED : Result.Standing.COUNTS);
        Ending ending = round.ending(outcome, possible());
        if (outcome instanceof Play.Win win) {
            return new WinDialog(this, ending, result, win);
        }
        return new Banner(
                this,
                ending,
                result.keep(shell)
                        ? tr("New best!")
                        : result.key()
                                .flatMap(key -> shell.progress().best(result.game(), key))
                                .map(kept -> tr("Your best: {0}", Figures.of(result.game(), kept.metrics())))
                                .orElse(ending.note()));
    }

    @Override
    protected void back() {
        if (ui.top().equals(this)) {
            ui.open(new MenuDialog(ui, round.pause(possible()), this::choose));
        }
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        if (shell.debug && debug.pressed(control)) {
            return true;
        }
        if (round.offersHints() && ui.controls().presses(device, control, Hints.BIND)) {
            round.hint();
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
        if (isRunning()) {
            advance(debug.pass(seconds));
        }
    }

    @Override
    protected void closed() {
        super.closed();
        solver.cancel();
    }

    private void reseed(Source.Seeded seeded) {
        int seed = ModesDialog.randomSeed();
        shell.submit(
                this,
                () -> new Place.Playing(new Source.Seeded(
                        seeded.mode(), seed, seeded.mode().levels().apply(seed))),
                shell::replace,
                ui::toast);
    }

    private void raceRecord(Source.Online online) {
        ProofplayClient api = shell.site().api();
        shell.submit(
                this,
                () -> api.leaderboard(online.download().id(), online.download().version(), null, null).items().stream()
                        .findFirst(),
                first -> first.ifPresentOrElse(
                        best -> SolutionDialog.fetch(
                                shell,
                                this,
                                online.level().game(),
                                best.run(),
                                ghost -> shell.replace(new Place.Playing(source, new Mode.Race(best.player(), ghost)))),
                        () -> ui.toast(tr("Nobody has set a record yet."))),
                ui::toast);
    }

    /** Each frame, since the language can change during a pause. */
    private void label() {
        leave.set("☰ " + tr("Menu"));
        heading.set(name(source));
        String detail = switch (source) {
            case Source.Seeded seeded -> tr("Seed {0}", seeded.seed());
            case Source.File file -> String.valueOf(file.file().getFileName());
            default -> "";
        };
        subtitle.set(Figures.join(detail, round.subtitle()));
        hintButton.set(hints.isWaiting() ? tr("Thinking…") : tr("Hint"));
        buttons.forEach((command, button) -> button.onlyIf(driver.play().can(command))
                .set(tr(Driver.bind(command).name())));
    }

    /** An attempt only feeds the level's measured difficulty, so one that cannot be sent is dropped. */
    private void recordAttempt() {
        if (source instanceof Source.Online online && !(round.mode() instanceof Mode.Duo) && !debug.touched()) {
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
