package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import proofplay.client.ui.Button;
import proofplay.client.ui.Choice;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Field;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.rules.Mode;
import proofplay.solvers.Effort;
import proofplay.solvers.Generator;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;
import proofplay.view.Palette;
import proofplay.view.menu.Figures;

/** Starts a level that is made from a seed: a random one, a typed one, or today's. */
final class ModesDialog extends Dialog {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Shell shell;
    private final Game game;
    private final Text about = new Text("", 16, Palette.MUTED).centered().lines(3);
    private final Text status = new Text("", 16, Palette.AMBER).centered();
    private final Field seed;
    private Mode mode;

    ModesDialog(Shell shell, Game game) {
        super(shell.ui, tr("Free play"), 620);
        this.shell = shell;
        this.game = game;
        List<Mode> modes = modes(game);
        mode = modes.getFirst();
        seed = new Field(ui, tr("Seed: a number, or empty for a random one"), "").onEnter(this::play);
        line(new Choice<>(tr("Mode"), modes, mode, each -> tr(each.name()), this::choose));
        line(about).height(66);
        line(seed);
        line(status);
        buttons(
                new Button(tr("Play"), this::play).primary(),
                new Button(
                        tr("Today's seed"),
                        () -> start((int) LocalDate.now(ZoneOffset.UTC).toEpochDay())),
                new Button(tr("Cancel"), this::close));
        choose(mode);
    }

    /** The game's own modes, and one for each difficulty of its level generator. */
    static List<Mode> modes(Game game) {
        List<Mode> modes = new ArrayList<>(game.modes());
        Solvers.of(game)
                .flatMap(Solver::generator)
                .ifPresent(generator -> IntStream.rangeClosed(Generator.EASIEST, Generator.HARDEST)
                        .forEach(difficulty -> modes.add(new Mode(
                                "generated-" + difficulty,
                                tr("New level {0}", "★".repeat(difficulty)),
                                tr("A level made for you, and proved beatable. More stars make it harder."),
                                number -> generator
                                        .generate(number, difficulty, Effort.of(PATIENCE))
                                        .orElseThrow(() ->
                                                new IllegalStateException(tr("That seed takes too long. Try another.")))
                                        .level()))));
        return modes;
    }

    static String key(Game game, Mode mode) {
        return game.id() + "/" + mode.id();
    }

    static int randomSeed() {
        return ThreadLocalRandom.current().nextInt(1_000_000);
    }

    private void choose(Mode chosen) {
        mode = chosen;
        about.set(tr(mode.description()));
        status.set(
                shell.progress()
                        .best(game, key(game, mode))
                        .map(best -> tr("Your best: {0}", Figures.of(game, best.metrics())))
                        .orElse(""),
                Palette.AMBER);
    }

    private void play() {
        String typed = seed.text().strip();
        if (typed.matches("[0-9]{0,9}")) {
            start(typed.isEmpty() ? randomSeed() : Integer.parseInt(typed));
        } else {
            status.set(tr("A seed is a number of up to nine digits."), Palette.ALARM);
        }
    }

    private void start(int number) {
        Mode chosen = mode;
        status.set(tr("Making the level…"), Palette.AMBER);
        shell.submit(
                this,
                () -> new Source.Seeded(chosen, number, chosen.levels().apply(number)),
                source -> shell.go(new Place.Playing(source)),
                failure -> status.set(failure, Palette.ALARM));
    }
}
