package proofplay.view.input;

import java.util.List;
import java.util.function.Predicate;
import proofplay.view.input.Bindings.Column;

/** One player's share of the devices, read by bind. */
public final class Controls {
    private static final List<Column> BOTH_HALVES = List.of(Column.KEYS, Column.SECOND_KEYS);
    private static final List<Column> BUTTONS = List.of(Column.BUTTONS);

    private final Inputs inputs;
    private final Predicate<Device> owns;
    private final List<Column> keyColumns;

    private Controls(Inputs inputs, Predicate<Device> owns, List<Column> keyColumns) {
        this.inputs = inputs;
        this.owns = owns;
        this.keyColumns = keyColumns;
    }

    /** A lone player, who has every device. */
    public static Controls all(Inputs inputs) {
        return of(inputs, device -> true);
    }

    /** A player with some devices. If the keyboard is among them, they have all of it. */
    public static Controls of(Inputs inputs, Predicate<Device> owns) {
        return new Controls(inputs, owns, BOTH_HALVES);
    }

    /** These controls with only one player's keys, for two who share the keyboard. */
    public Controls sharing(Column half) {
        return new Controls(inputs, owns, List.of(half));
    }

    public boolean owns(Device device) {
        return owns.test(device);
    }

    /** How far a bind is pressed, from 0 to 1. Sticks and triggers give the values between. */
    public float value(Bind bind) {
        float most = 0;
        for (Device device : inputs.devices()) {
            if (owns(device)) {
                most = Math.max(most, device.value(bind));
                for (Column column : columns(device)) {
                    for (Control control : inputs.bindings().of(bind, column)) {
                        most = Math.max(most, device.value(control));
                    }
                }
            }
        }
        return most;
    }

    public boolean held(Bind bind) {
        return value(bind) >= 0.5f;
    }

    /** Two opposed binds as one value from -1 to 1. */
    public float axis(Bind negative, Bind positive) {
        return value(positive) - value(negative);
    }

    /** Whether a device's control is this player's, and presses the bind. */
    public boolean presses(Device device, Control control, Bind bind) {
        return owns(device)
                && (control.equals(bind)
                        || columns(device).stream()
                                .anyMatch(column ->
                                        inputs.bindings().of(bind, column).contains(control)));
    }

    /** The kind of device that this player used last. */
    public Device.Kind kind() {
        return latest().kind();
    }

    /** Whether this player last used a touch screen, so that prompts should name no keys. */
    public boolean touches() {
        return inputs.pointer().isFinger() && (kind() == Device.Kind.POINTER || kind() == Device.Kind.CUSTOM);
    }

    /** What to press for a bind, such as "Space" or "✕", on the keyboard or gamepad that this player used last. */
    public String label(Bind bind) {
        Device device = kind() == Device.Kind.GAMEPAD ? latest() : inputs.keyboard();
        for (Column column : columns(device)) {
            List<? extends Control> controls = inputs.bindings().of(bind, column);
            if (!controls.isEmpty()) {
                return device.label(controls.get(0));
            }
        }
        return "–";
    }

    /** Shakes the device that this player used last: the heavy and the light motor, each from 0 to 1. */
    public void rumble(float strong, float weak, float seconds) {
        latest().rumble(strong, weak, seconds);
    }

    private Device latest() {
        return inputs.devices().stream().filter(owns).findFirst().orElse(inputs.keyboard());
    }

    private List<Column> columns(Device device) {
        return switch (device.kind()) {
            case KEYBOARD -> keyColumns;
            case GAMEPAD -> BUTTONS;
            case POINTER, CUSTOM -> List.of();
        };
    }
}
