package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.stream.Collectors;
import proofplay.client.ui.Button;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation;

/** The replay viewer. */
final class WatchScreen extends GameScreen {
    private final Place.Watching place;

    WatchScreen(Shell shell, Place.Watching place) {
        super(shell, place.source(), driver(shell, place));
        leave.set("‹ " + tr("Back"));
        heading.set(Words.join(
                tr("Replay by {0}", place.player()), place.level().info().title()));
        this.place = place;
        bar.add(new Button(tr("Restart"), () -> driver.perform(Driver.RESTART)));
    }

    private static Driver driver(Shell shell, Place.Watching place) {
        Look look = Looks.of(place.level().game());
        Session session = new Session(List.of(shell.ui.controls()), shell.ui.speaker(), shell.settings(), null);
        return new Driver(shell.ui.inputs(), look, session, look.watch(place.level(), place.solution(), session), true);
    }

    @Override
    public String title() {
        return driver.play().outcome().isPresent() ? tr("End of the replay") : tr("Replay by {0}", place.player());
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
        driver.update(seconds);
        String prompts = List.of(Driver.FREEZE, Driver.SLOWER, Driver.FASTER, Driver.RESTART).stream()
                .map(bind -> tr(bind.name()) + ":  " + ui.controls().label(bind))
                .collect(Collectors.joining(Words.DOT));
        subtitle.set(driver.play()
                .outcome()
                .map(end -> Words.join(
                        end instanceof Play.Loss loss ? loss.message() : title(),
                        Words.of(place.level().game(), end.metrics())))
                .orElse(prompts));
    }
}
