package proofplay.client.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.math.BigDecimal;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.ui.Button;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Text;
import proofplay.view.Driver;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.PointerEvent;

/** A game that fills the window under a bar of buttons. Keys and gamepads go to the game, not to the buttons. */
abstract class GameScreen extends Layer {
    final Shell shell;
    final Driver driver;
    final Table bar = new Table();
    final Button leave = new Button("", this::back);
    final Text heading = new Text("", 20, Palette.TEXT);
    final Text subtitle = new Text("", 13, Palette.TEXT);
    private final Text speed = new Text("", 16, Palette.TEXT).centered();
    private final Button freeze;
    private final LevelArt art;

    GameScreen(Shell shell, Source source, Driver driver) {
        super(shell.ui);
        this.shell = shell;
        this.driver = driver;
        art = new LevelArt(shell, source);
        freeze = new Button("", () -> driver.perform(Driver.FREEZE));
        root.top().add(bar).growX().height(Play.TOP_BAR).pad(0, 8, 0, 8);
        bar.defaults().pad(4).height(40);
        bar.add(leave);
        Table words = new Table();
        words.add(heading).growX().row();
        words.add(subtitle).growX();
        bar.add(words).growX().padLeft(12);
        if (driver.offers(Driver.FREEZE)) {
            bar.add(freeze).width(48);
        }
        if (driver.offers(Driver.FASTER)) {
            bar.add(new Button("◂◂", () -> driver.perform(Driver.SLOWER)));
            bar.add(speed).width(54);
            bar.add(new Button("▸▸", () -> driver.perform(Driver.FASTER)));
        }
    }

    @Override
    protected void update(float seconds) {
        freeze.set(driver.speed() == 0 ? "▶" : "❚❚");
        speed.set(BigDecimal.valueOf(driver.speed()).stripTrailingZeros().toPlainString() + "×");
    }

    @Override
    protected final void background(GdxCanvas canvas) {
        art.paint(canvas, driver.play()::draw);
        canvas.gradient(
                0,
                0,
                canvas.width(),
                Play.TOP_BAR + 8,
                Palette.fade(Palette.NIGHT, 0.75f),
                Palette.fade(Palette.NIGHT, 0));
    }

    @Override
    protected void closed() {
        art.close();
    }

    @Override
    protected final boolean navigable() {
        return false;
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        if (ui.controls().presses(device, control, Driver.PAUSE)) {
            back();
        } else {
            driver.pressed(device, control);
        }
        return true;
    }

    @Override
    protected final void released(Device device, Control control) {
        driver.released(device, control);
    }

    @Override
    protected final void pointer(PointerEvent event) {
        driver.pointer(event);
    }
}
