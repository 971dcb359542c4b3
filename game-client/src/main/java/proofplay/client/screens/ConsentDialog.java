package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import proofplay.client.store.Site;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.view.Palette;

/** Asks before a server's game is first downloaded and run. */
final class ConsentDialog extends Dialog {
    private final Runnable refused;

    ConsentDialog(Shell shell, String game, Runnable allowed, Runnable refused) {
        super(
                shell.ui,
                tr("Run {0}?", shell.identity().game(game).map(Game::name).orElse(game)),
                620);
        this.refused = refused;
        Site site = shell.site();
        line(new Text(tr("This game is not part of the client. It comes from {0}.", site.address()), 17, Palette.TEXT)
                .centered()
                .lines(3));
        line(new Text(
                        tr(
                                "It runs in a sandbox, with no way to your files or the network. You will not be asked again for this game."),
                        16,
                        Palette.MUTED)
                .centered()
                .lines(3));
        buttons(
                closing(
                                tr("Allow"),
                                () -> shell.profile
                                        .jobs()
                                        .save(() -> site.games().allow(game), allowed))
                        .primary(),
                closing(tr("Cancel"), refused));
    }

    @Override
    protected void back() {
        close();
        refused.run();
    }
}
