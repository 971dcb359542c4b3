package proofplay.view.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.view.input.Bindings.Column;

class InputsTest {
    private static final Bind JUMP =
            Bind.of("jump", "Jump").keys(Key.W).secondKeys(Key.UP).buttons(Pad.A);
    private static final Bind RUN = Bind.of("run", "Run").keys(Key.D).buttons(Pad.LEFT_STICK_RIGHT);

    private final Inputs inputs = new Inputs();
    private final Controls controls = Controls.all(inputs);
    private final Keyboard keyboard = inputs.keyboard();
    private final List<String> events = new ArrayList<>();

    InputsTest() {
        inputs.listen(new Inputs.Listener() {
            @Override
            public void pressed(Device device, Control control) {
                events.add(device.id() + " down " + control);
            }

            @Override
            public void released(Device device, Control control) {
                events.add(device.id() + " up " + control);
            }

            @Override
            public void removed(Device device) {
                events.add(device.id() + " gone");
            }

            @Override
            public void layoutChanged(Keyboard changed) {
                events.add(changed.layout().name());
            }
        });
    }

    @Test
    void losingFocusReleasesEverything() {
        keyboard.set(Key.W, 1);
        assertThat(controls.held(JUMP)).isTrue();
        inputs.releaseAll();
        assertThat(controls.held(JUMP)).isFalse();
        assertThat(events).containsExactly("keyboard down W", "keyboard up W");
    }

    @Test
    void unpluggingOnePadLeavesTheOtherWithItsPlayer() {
        Gamepad first = pad("first", Brand.XBOX);
        Gamepad second = pad("second", Brand.XBOX);
        second.data().put("player", 2);
        Controls two = Controls.of(
                inputs, device -> Integer.valueOf(2).equals(device.data().get("player")));
        first.feed(Pad.A, 1);
        assertThat(two.held(JUMP)).isFalse();

        inputs.remove(first);
        second.feed(Pad.A, 1);

        assertThat(two.held(JUMP)).isTrue();
        assertThat(inputs.lastUsed()).isSameAs(second);
        assertThat(events).containsExactly("first down A", "first up A", "first gone", "second down A");
    }

    @Test
    void twoPlayersShareAKeyboard() {
        keyboard.set(Key.UP, 1);
        assertThat(controls.sharing(Column.KEYS).held(JUMP)).isFalse();
        assertThat(controls.sharing(Column.SECOND_KEYS).held(JUMP)).isTrue();
        assertThat(controls.sharing(Column.SECOND_KEYS).label(JUMP)).isEqualTo("↑");
    }

    @Test
    void aCustomDeviceIsPolledAndPressesBinds() {
        inputs.add(new Device("touch") {
            @Override
            public void update(float seconds) {
                set(RUN, 0.75f);
            }
        });
        inputs.update(0.016f);
        assertThat(controls.value(RUN)).isEqualTo(0.75f);
        assertThat(controls.kind()).isEqualTo(Device.Kind.CUSTOM);
    }

    @Test
    void aStickHasADeadZoneAndATremblingOnePressesOnce() {
        Gamepad pad = pad("pad", Brand.GENERIC);
        pad.feedLeftStick(0.15f, 0.1f);
        assertThat(controls.value(RUN)).isZero();
        for (float x : new float[] {0.62f, 0.58f, 0.62f}) {
            pad.feedLeftStick(x, 0);
        }
        assertThat(controls.value(RUN)).isCloseTo(0.525f, within(0.001f));
        assertThat(events).containsExactly("pad down LEFT_STICK_RIGHT");
    }

    @Test
    void theThreeNintendoMappingsMoveMeaningsAndPromptsFollow() {
        Gamepad pad = pad("pad", Brand.NINTENDO);
        Map.of(NintendoMapping.PHYSICAL, "ABXY B", NintendoMapping.ACCURATE, "BAYX A", NintendoMapping.NONE, "XAYB A")
                .forEach((mapping, expected) -> {
                    inputs.padOptions(new Gamepad.Options(0.2f, mapping, true));
                    StringBuilder meanings = new StringBuilder();
                    for (Pad position : List.of(Pad.A, Pad.B, Pad.X, Pad.Y)) {
                        pad.feed(position, 1);
                        pad.feed(position, 0);
                        meanings.append(events.getLast().substring("pad up ".length()));
                    }
                    assertThat(meanings + " " + controls.label(JUMP)).isEqualTo(expected);
                });
    }

    @Test
    void brandsAreKnownByNameOrVendor() {
        assertThat(List.of(
                        "Xbox Wireless Controller",
                        "Wireless Controller 054c",
                        "Pro Controller 057e",
                        "Logitech F310 (XInput)",
                        "Steam Deck",
                        "USB pad"))
                .map(Brand::detect)
                .containsExactly(
                        Brand.XBOX, Brand.PLAYSTATION, Brand.NINTENDO, Brand.LOGITECH, Brand.STEAM, Brand.GENERIC);
    }

    @Test
    void rumbleGoesToThePadInUseUnlessSwitchedOff() {
        pad("idle", Brand.XBOX);
        pad("held", Brand.XBOX).feed(Pad.A, 1);
        controls.rumble(1, 0, 0.1f);
        inputs.padOptions(new Gamepad.Options(0.2f, NintendoMapping.PHYSICAL, false));
        controls.rumble(1, 0, 0.1f);
        assertThat(events).containsExactly("held down A", "held rumbles");
    }

    @Test
    void theLayoutComesFromTheHandThenTheSystemThenPressesThenTheLocale() {
        keyboard.learnFromLocale("de-DE");
        assertThat(keyboard.label(Key.Y)).isEqualTo("Z");
        keyboard.learnFromPress(Key.E, 'e');
        assertThat(keyboard.layout()).isEqualTo(Layout.QWERTZ);
        keyboard.learnFromPress(Key.W, 'ц');
        keyboard.learnFromSystem(Map.of(Key.Q, 'a', Key.Y, 'y', Key.W, 'z'));
        keyboard.learnFromPress(Key.W, 'ц');
        assertThat(controls.label(JUMP)).isEqualTo("Z");
        keyboard.choose(Layout.QWERTY);
        assertThat(controls.label(JUMP)).isEqualTo("W");
        assertThat(events).containsExactly("QWERTZ", "JCUKEN", "AZERTY", "QWERTY");
    }

    @Test
    void rebindingShowsConflictsAndSurvivesSavingAndUnknownKeys() {
        Bindings bindings = inputs.bindings();
        bindings.set(RUN, Column.KEYS, List.of(Key.UP));
        assertThat(bindings.conflicts(RUN, Column.KEYS, List.of(JUMP, RUN))).containsExactly(JUMP);
        assertThat(bindings.conflicts(RUN, Column.BUTTONS, List.of(JUMP, RUN))).isEmpty();
        assertThat(bindings.save()).isEqualTo(Map.of("run/keys", List.of("ArrowUp")));

        bindings.load(Map.of("run/keys", List.of("Hyper", "KeyK")));
        keyboard.set(Key.K, 1);

        assertThat(controls.held(RUN)).isTrue();
    }

    private Gamepad pad(String id, Brand brand) {
        Gamepad pad = new Gamepad(id, id, brand, (strong, weak, seconds) -> events.add(id + " rumbles"));
        inputs.add(pad);
        return pad;
    }
}
