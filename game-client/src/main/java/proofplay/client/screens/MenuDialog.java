package proofplay.client.screens;

import java.util.function.Consumer;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Ui;
import proofplay.view.Driver;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.menu.Menu;

/** A menu over a game or the editor, which stands still meanwhile. It closes before a choice is carried out. */
final class MenuDialog extends Dialog {
    MenuDialog(Ui ui, Menu menu, Consumer<proofplay.view.menu.Choice> chosen) {
        super(ui, menu.heading(), 420);
        if (!menu.note().isEmpty()) {
            say(menu.note());
        }
        menu.choices().forEach(choice -> {
            Button button = closing(choice.label(), () -> chosen.accept(choice));
            line(choice == menu.choices().getFirst() ? button.primary() : button);
        });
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
