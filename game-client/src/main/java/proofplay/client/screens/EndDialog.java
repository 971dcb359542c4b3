package proofplay.client.screens;

import java.util.List;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.view.Driver;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Ending;

/** What the dialogs after a win, a loss and a replay share. */
abstract class EndDialog extends Dialog {
    final GameScreen screen;
    final Shell shell;
    final Ending ending;

    private final float deafSeconds;
    private float age;

    /** It ignores presses for its first {@code deafSeconds}, which were still meant for the game. */
    EndDialog(GameScreen screen, Ending ending, float deafSeconds) {
        super(screen.shell.ui, ending.choices().size() > 3 ? 720 : 620);
        this.screen = screen;
        this.ending = ending;
        this.deafSeconds = deafSeconds;
        shell = screen.shell;
    }

    final void restart() {
        close();
        screen.choose(Choice.RESTART);
    }

    /** Adds the last row. */
    final void choices() {
        List<Button> all = ending.choices().stream()
                .map(choice -> closing(choice.label(), () -> screen.choose(choice)))
                .toList();
        all.getFirst().primary();
        buttons(all.toArray(Button[]::new));
    }

    @Override
    protected void update(float seconds) {
        age += seconds;
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        boolean again = ui.controls().presses(device, control, Driver.RESTART);
        if (again) {
            restart();
        }
        return again || isDeaf();
    }

    final boolean isDeaf() {
        return age < deafSeconds;
    }
}
