package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.function.Consumer;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.client.store.Site;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Layer;
import proofplay.rules.Game;
import proofplay.rules.Solution;
import proofplay.view.menu.SolutionWarning;

/** Warns before a solution whose opening marks the player's later runs. */
final class SolutionDialog extends Dialog {
    private SolutionDialog(Shell shell, Runnable open) {
        super(shell.ui, SolutionWarning.heading(), 620);
        say(SolutionWarning.text());
        buttons(new Button(tr("Cancel"), this::close).primary(), closing(SolutionWarning.confirmation(), open));
    }

    /** Fetches a run's solution: at once if that marks nothing, and otherwise if the player agrees. */
    static void fetch(Shell shell, Layer owner, Game game, String run, Consumer<Solution> then) {
        Site site = shell.site();
        ProofplayClient api = site.api();
        Runnable open = () -> shell.submit(
                owner,
                () -> {
                    // The server marks the runs that reach it afterwards.
                    site.send();
                    return read(game, api.runSolution(run));
                },
                then,
                shell.ui::toast);
        shell.submit(
                owner,
                () -> site.api().runSolutionIfFree(run).map(file -> read(game, file)),
                free -> free.ifPresentOrElse(then, () -> shell.ui.open(new SolutionDialog(shell, open))),
                shell.ui::toast);
    }

    private static Solution read(Game game, byte[] file) {
        return GameFiles.readSolution(game, file).value();
    }
}
