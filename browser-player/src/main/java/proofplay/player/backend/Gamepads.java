package proofplay.player.backend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.gamepad.GamepadButton;
import proofplay.view.input.Brand;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Pad;

/** Polls the Gamepad API. The browser keeps a pad's index for as long as it is connected. */
public final class Gamepads {
    /** The standard mapping numbers its buttons in the order of these. */
    private static final List<Pad> BUTTONS = List.of(Pad.values()).subList(0, 16);

    private final Inputs inputs;
    private Map<String, Gamepad> connected = new HashMap<>();

    public Gamepads(Inputs inputs) {
        this.inputs = inputs;
    }

    public void poll() {
        Map<String, Gamepad> gone = connected;
        connected = new HashMap<>();
        JSArrayReader<org.teavm.jso.gamepad.Gamepad> states = states();
        for (int i = 0; i < states.getLength(); i++) {
            org.teavm.jso.gamepad.Gamepad state = states.get(i);
            int index = state.getIndex();
            String id = index + " " + state.getId();
            boolean standard = "standard".equals(state.getMapping());
            Gamepad pad = gone.remove(id);
            if (pad == null) {
                pad = new Gamepad(
                        id,
                        state.getId(),
                        standard ? Brand.detect(state.getId()) : Brand.NUMBERED,
                        (strong, weak, seconds) -> rumble(index, strong, weak, seconds));
                inputs.add(pad);
            }
            connected.put(id, pad);
            feed(pad, state.getButtons(), state.getAxes());
        }
        gone.values().forEach(inputs::remove);
    }

    private static void feed(Gamepad pad, GamepadButton[] buttons, double[] axes) {
        for (int i = 0; i < Math.min(buttons.length, BUTTONS.size()); i++) {
            pad.feed(BUTTONS.get(i), (float) buttons[i].getValue());
        }
        if (axes.length >= 2) {
            pad.feedLeftStick((float) axes[0], (float) axes[1]);
        }
        // Without the standard layout, these may be triggers, which rest at one end.
        if (axes.length >= 4 && pad.brand() != Brand.NUMBERED) {
            pad.feedRightStick((float) axes[2], (float) axes[3]);
        }
    }

    /** None where the API is withheld, as in a frame that was not allowed it. */
    @JSBody(script = "try { return Array.from(navigator.getGamepads()).filter(Boolean); } catch (e) { return []; }")
    private static native JSArrayReader<org.teavm.jso.gamepad.Gamepad> states();

    @JSBody(
            params = {"index", "strong", "weak", "seconds"},
            script = """
            var pad = navigator.getGamepads()[index];
            if (pad && pad.vibrationActuator) {
                pad.vibrationActuator
                    .playEffect('dual-rumble', {duration: seconds * 1000, strongMagnitude: strong, weakMagnitude: weak})
                    .catch(function() {});
            }""")
    private static native void rumble(int index, float strong, float weak, float seconds);
}
