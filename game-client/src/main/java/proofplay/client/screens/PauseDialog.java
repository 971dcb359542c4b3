package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.view.Driver;
import proofplay.view.Play;
import proofplay.view.input.Control;
import proofplay.view.input.Device;

/** The menu over a game, which stands still meanwhile. */
final class PauseDialog extends Dialog {
    PauseDialog(PlayScreen screen) {
        super(screen.shell.ui, tr("Paused"), 380);
        Shell shell = screen.shell;
        line(new Button(tr("Resume"), this::close).primary());
        line(closing(tr("Restart"), () -> screen.driver.perform(Driver.RESTART))
                .onlyIf(screen.driver.play().can(Play.Command.RESTART)));
        if (PlayScreen.hinter(screen.source.level().game()).isPresent()) {
            line(closing(tr("Hint"), screen::hint));
        }
        line(closing(
                tr("Controls"),
                () -> ui.open(new SettingsScreen(shell, screen::back)
                        .controlsOf(screen.source.level().game()))));
        line(closing(tr("Settings"), () -> ui.open(new SettingsScreen(shell, screen::back))));
        if (shell.debug) {
            line(closing(tr("Debug"), () -> ui.open(screen.debug.dialog())));
        }
        line(new Button(tr("Leave level"), shell::back));
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        boolean resume = ui.controls().presses(device, control, Driver.PAUSE);
        if (resume) {
            close();
        }
        return resume;
    }
}
