package proofplay.client.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Text;
import proofplay.view.Driver;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Mode;
import proofplay.view.menu.Round;

/** A game that fills the window under a bar of buttons. Keys and gamepads go to the game, not to the buttons. */
abstract class GameScreen extends Layer {
    final Shell shell;
    final Source source;
    final Round round;
    final Driver driver;
    final Table bar = new Table();
    final Button leave = new Button("", this::back);
    final Text heading = new Text("", 20, Palette.TEXT);
    final Text subtitle = new Text("", 13, Palette.TEXT);
    private final Text speed = new Text("", 16, Palette.TEXT).centered();
    private final Button freeze;
    private final LevelArt art;
    private @Nullable Dialog ending;

    GameScreen(Shell shell, Source source, Round round) {
        super(shell.ui);
        this.shell = shell;
        this.source = source;
        this.round = round;
        driver = round.driver();
        art = new LevelArt(shell, source.level().game(), source);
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

    /** The dialog for how the game has ended. */
    abstract Dialog conclude(Play.Outcome outcome);

    /** What the client can do for a round here. */
    Set<Choice> possible() {
        return EnumSet.of(Choice.PLAY_YOURSELF, Choice.RACE_GHOST, Choice.LEAVE);
    }

    void choose(Choice choice) {
        round.choose(choice);
        if (choice == Choice.LEAVE) {
            shell.back();
        }
        round.modeOf(choice).ifPresent(mode -> {
            if (mode instanceof Mode.Watch) {
                shell.go(new Place.Playing(source, mode));
            } else if (mode instanceof Mode.Duo || round.mode() instanceof Mode.Duo) {
                shell.show();
            } else {
                shell.replace(new Place.Playing(source, mode));
            }
        });
    }

    /** A game goes on under its ending, and under no other dialog. */
    final boolean isRunning() {
        return ui.top().equals(this) || ui.top().equals(ending);
    }

    /** Lets time pass, and opens or closes the ending. */
    final void advance(float seconds) {
        driver.update(seconds);
        Play.Outcome outcome = driver.play().outcome().orElse(null);
        if (outcome != null && ending == null) {
            ending = conclude(outcome);
            ui.open(ending);
        } else if (outcome == null && ending != null) {
            ending.close();
            ending = null;
        }
    }

    @Override
    protected final void shortcut(Shortcut shortcut) {
        driver.shortcut(shortcut);
    }

    @Override
    protected void update(float seconds) {
        freeze.set(driver.speed() == 0 ? "▶" : "❚❚");
        speed.set(Figures.speed(driver.speed()));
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
