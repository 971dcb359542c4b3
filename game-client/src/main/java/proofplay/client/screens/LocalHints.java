package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.solvers.Effort;
import proofplay.solvers.Hinter;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;
import proofplay.view.menu.Hints;
import proofplay.view.saves.BoardKey;
import proofplay.view.saves.HintMarks;

/** Hints from the solver on this machine. */
final class LocalHints implements Hints.Solver {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Shell shell;
    private final Level level;
    private @Nullable Effort thinking;

    LocalHints(Shell shell, Level level) {
        this.shell = shell;
        this.level = level;
    }

    static Optional<Hinter> hinter(Game game) {
        return Solvers.of(game).flatMap(Solver::hinter);
    }

    /** A game with no hints is marked too, if the editor has solved a copy of the level. */
    Hints hints(Source source) {
        HintMarks marks = shell.site().hints();
        String board = BoardKey.of(level);
        String member = shell.site().member();
        boolean anothers = source instanceof Source.Starter
                || (source instanceof Source.Online online
                        && !online.download().author().equalsIgnoreCase(member));
        if (anothers && level.game().hidesSolutions()) {
            marks.markIfSolved(board, member);
        }
        return new Hints(
                hinter(level.game()).isPresent() ? this : null,
                marks.on(board, () -> shell.site().member()),
                shell.ui::toast);
    }

    @Override
    public void step(Solution position, Consumer<Solution> found, Consumer<String> failed) {
        Effort effort = Effort.of(PATIENCE);
        int visit = shell.visit();
        thinking = effort;
        shell.profile
                .jobs()
                .run(
                        () -> shell.visit() == visit,
                        () -> hinter(level.game()).orElseThrow().hint(level, position, effort),
                        step -> step.ifPresentOrElse(
                                hint -> found.accept(hint.position()),
                                () -> failed.accept(
                                        effort.isSpent()
                                                ? tr("No hint was found in time.")
                                                : tr("There is no hint from here."))),
                        failure -> failed.accept(Words.of(failure)));
    }

    void cancel() {
        if (thinking != null) {
            thinking.cancel();
        }
    }
}
