package proofplay.view.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A source of input. A back end tells it what is pressed; games poll it or listen to its {@link Inputs}. A custom device,
 * such as on-screen buttons, extends this and calls {@link #set} with the binds that it presses.
 */
public class Device {
    /** An analogue control goes down and comes up at different values, so that a shaky finger presses it once. */
    private static final float DOWN_AT = 0.5f;

    private static final float UP_AT = 0.35f;

    /** What prompts should speak of. */
    public enum Kind {
        KEYBOARD,
        POINTER,
        GAMEPAD,
        CUSTOM
    }

    private final String id;
    private final Map<Control, Float> values = new LinkedHashMap<>();
    private final Set<Control> down = new LinkedHashSet<>();
    private final Map<String, Object> data = new HashMap<>();

    @Nullable
    Inputs manager;

    public Device(String id) {
        this.id = id;
    }

    /** Stays the same while the device is connected, whatever else comes and goes. */
    public final String id() {
        return id;
    }

    public Kind kind() {
        return Kind.CUSTOM;
    }

    /** Anything that a program wants to attach, such as the player who holds it. */
    public final Map<String, Object> data() {
        return data;
    }

    /** How far a control is pressed, from 0 to 1. */
    public final float value(Control control) {
        Float value = values.get(control);
        return value == null ? 0 : value;
    }

    public final boolean isDown(Control control) {
        return down.contains(control);
    }

    public final void set(Control control, float value) {
        values.put(control, value);
        boolean changed = value >= DOWN_AT ? down.add(control) : value < UP_AT && down.remove(control);
        if (changed && manager != null) {
            manager.changed(this, control, value >= DOWN_AT);
        }
    }

    public void releaseAll() {
        new ArrayList<>(values.keySet()).forEach(control -> set(control, 0));
    }

    /** What to call a control in a prompt. */
    public String label(Control control) {
        return "";
    }

    /** Called once a frame, for a device that has to poll. */
    public void update(float seconds) {}

    /** Shakes the device, if it can: the heavy and the light motor, each from 0 to 1. */
    public void rumble(float strong, float weak, float seconds) {}
}
