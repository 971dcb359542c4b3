package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.view.Driver;
import proofplay.view.input.Control;
import proofplay.view.input.Device;

/** What the dialogs after a win and a loss share. */
abstract class EndDialog extends Dialog {
    final PlayScreen screen;
    final Shell shell;
    private final float deafSeconds;
    private float age;

    /** It ignores presses for its first {@code deafSeconds}, which were still meant for the game. */
    EndDialog(PlayScreen screen, float width, float deafSeconds) {
        super(screen.shell.ui, width);
        this.screen = screen;
        this.deafSeconds = deafSeconds;
        shell = screen.shell;
    }

    final void restart() {
        close();
        screen.driver.perform(Driver.RESTART);
    }

    /** Adds the last row: the given buttons, a new seed in a mode, and the way out. The first stands out. */
    final void choices(List<Button> first) {
        List<Button> all = new ArrayList<>(first);
        if (screen.source instanceof Source.Seeded seeded) {
            int seed = ModesDialog.randomSeed();
            all.add(new Button(
                    tr("New seed"),
                    () -> shell.call(
                            this,
                            () -> new Place.Playing(
                                    new Source.Seeded(
                                            seeded.mode(),
                                            seed,
                                            seeded.mode().levels().apply(seed)),
                                    null),
                            shell::replace,
                            ui::toast)));
        }
        all.add(new Button(tr("Leave level"), shell::back));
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
        return again || age < deafSeconds;
    }
}
