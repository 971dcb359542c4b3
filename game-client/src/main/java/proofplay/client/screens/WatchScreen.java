package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.view.Driver;
import proofplay.view.Play;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Mode;
import proofplay.view.menu.Round;

/** The replay viewer. */
final class WatchScreen extends GameScreen {
    WatchScreen(Shell shell, Source source, Mode.Watch watch) {
        super(
                shell,
                source,
                new Round(
                        source.level(),
                        watch,
                        shell.ui.inputs(),
                        shell.session(List.of(shell.ui.controls())),
                        Hints.none()));
        leave.set("‹ " + tr("Back"));
        heading.set(Figures.join(round.subtitle(), source.level().info().title()));
        bar.add(new Button(tr("Restart"), () -> driver.perform(Driver.RESTART)));
    }

    @Override
    public String title() {
        return round.subtitle();
    }

    @Override
    protected void back() {
        shell.back();
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        if (ui.controls().presses(device, control, Navigation.BACK)) {
            back();
            return true;
        }
        return super.pressed(device, control);
    }

    @Override
    protected void update(float seconds) {
        super.update(seconds);
        advance(seconds);
        subtitle.set(Figures.join(Stream.of(Driver.FREEZE, Driver.SLOWER, Driver.FASTER, Driver.RESTART)
                .map(bind -> tr(bind.name()) + ":  " + ui.controls().label(bind))
                .toArray(String[]::new)));
    }

    @Override
    Dialog conclude(Play.Outcome outcome) {
        return new Banner(this, round.ending(outcome, possible()), "");
    }
}
