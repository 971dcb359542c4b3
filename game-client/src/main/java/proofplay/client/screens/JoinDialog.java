package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import proofplay.client.ui.Button;
import proofplay.client.ui.Choice;
import proofplay.client.ui.Dialog;
import proofplay.view.input.Bindings;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;

/** Gives each of two local players their devices. */
final class JoinDialog extends Dialog {
    /** The key in a device's data under which its player's number stands. */
    static final String PLAYER = "player";

    private record Seat(String name, List<Device> devices, Bindings.Column keys) {}

    private final Shell shell;
    private final Inputs inputs;
    private final Table choices = new Table();
    private final Button start;
    private final List<Seat> seats = new ArrayList<>();
    private int deviceCount;

    JoinDialog(Shell shell, Consumer<List<Controls>> begin) {
        super(shell.ui, tr("Who is playing?"), 620);
        this.shell = shell;
        inputs = ui.inputs();
        start = new Button(tr("Two players"), () -> begin.accept(controls())).primary();
        line(choices);
        say(tr("Plug in a gamepad, or share the keyboard. The keys are listed in the settings."));
        buttons(
                start,
                new Button(tr("One player"), () -> begin.accept(List.of(ui.controls()))),
                new Button(tr("Back"), this::back));
    }

    @Override
    protected void back() {
        shell.back();
    }

    @Override
    protected void update(float seconds) {
        if (deviceCount != inputs.devices().size()) {
            deviceCount = inputs.devices().size();
            offer();
        }
        start.enable(!seats.get(0).equals(seats.get(1)));
    }

    private void offer() {
        List<Seat> all = new ArrayList<>(List.of(new Seat(
                tr("Keyboard and mouse"), List.of(inputs.keyboard(), inputs.pointer()), Bindings.Column.KEYS)));
        List<Gamepad> pads = inputs.devices().stream()
                .filter(Gamepad.class::isInstance)
                .map(Gamepad.class::cast)
                .sorted(Comparator.comparing(Device::id))
                .toList();
        pads.forEach(pad ->
                all.add(new Seat(pads.indexOf(pad) + 1 + ". " + pad.name(), List.of(pad), Bindings.Column.BUTTONS)));
        all.add(new Seat(tr("Second player's keys"), List.of(inputs.keyboard()), Bindings.Column.SECOND_KEYS));
        seats.clear();
        seats.addAll(pads.size() > 1 ? all.subList(1, 3) : all.subList(0, 2));
        choices.clearChildren();
        for (int player = 0; player < 2; player++) {
            int index = player;
            choices.add(new Choice<>(
                            tr("Player {0}", player + 1),
                            all,
                            seats.get(player),
                            Seat::name,
                            seat -> seats.set(index, seat)))
                    .growX()
                    .padBottom(6)
                    .row();
        }
    }

    private List<Controls> controls() {
        inputs.devices().forEach(device -> device.data().remove(PLAYER));
        boolean shared = seats.stream().allMatch(seat -> seat.devices().contains(inputs.keyboard()));
        List<Controls> players = new ArrayList<>();
        for (Seat seat : seats) {
            Integer number = players.size();
            seat.devices().stream()
                    .filter(Gamepad.class::isInstance)
                    .forEach(pad -> pad.data().put(PLAYER, number));
            Controls own = Controls.of(
                    inputs,
                    device -> seat.devices().contains(device)
                            || number.equals(device.data().get(PLAYER)));
            players.add(shared ? own.sharing(seat.keys()) : own);
        }
        return players;
    }
}
