package proofplay.client.ui;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import proofplay.view.Palette;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;
import proofplay.view.menu.Letters;

/** Types into a field by moving the focus over keys. */
final class OnScreenKeyboard extends Dialog {

    private final Field field;
    private final Text preview = new Text("", 22, Palette.AMBER).centered();
    private final Table keys = new Table();
    private int page;
    private boolean capitals;

    OnScreenKeyboard(Ui ui, Field field) {
        super(ui, field.hint(), 680);
        this.field = field;
        line(preview);
        line(keys);
        Device pad = ui.inputs().lastUsed();
        buttons(
                new Button("⇧ " + pad.label(Pad.LEFT_SHOULDER), this::shift),
                new Button("@éя", () -> {
                    page++;
                    fill();
                }),
                new Button(tr("Space") + " " + pad.label(Pad.Y), () -> field.type(" ")),
                new Button("⌫ " + pad.label(Pad.X), () -> field.edit(Key.BACKSPACE)),
                new Button(tr("Done"), this::done).colors(Palette.ROSE, Palette.NIGHT));
        fill();
    }

    @Override
    protected void update(float seconds) {
        preview.set(field.shown() + "▏");
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        if (control == Pad.X) {
            field.edit(Key.BACKSPACE);
        } else if (control == Pad.Y) {
            field.type(" ");
        } else if (control == Pad.LEFT_SHOULDER) {
            shift();
        } else if (control == Pad.START) {
            done();
        } else {
            return false;
        }
        return true;
    }

    private void shift() {
        capitals = !capitals;
        fill();
    }

    private void done() {
        close();
        field.enter();
    }

    private void fill() {
        keys.clearChildren();
        keys.defaults().uniformX().growX().pad(3);
        for (List<String> row : Letters.page(page, capitals)) {
            row.forEach(letter ->
                    keys.add(new Button(letter, () -> field.type(letter))).prefWidth(0));
            keys.row();
        }
    }
}
