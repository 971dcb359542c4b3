package proofplay.view.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Every connected device, to poll or to listen to. For one thread. */
public final class Inputs {
    /** Hears what devices do, as they do it. */
    public interface Listener {
        default void pressed(Device device, Control control) {}

        default void released(Device device, Control control) {}

        default void pointer(PointerEvent event) {}

        default void shortcut(Shortcut shortcut) {}

        default void added(Device device) {}

        default void removed(Device device) {}

        default void layoutChanged(Keyboard keyboard) {}
    }

    private final Keyboard keyboard = new Keyboard();
    private final Pointer pointer = new Pointer();
    private final Bindings bindings = new Bindings();
    /** The most recently used comes first. */
    private final List<Device> devices = new ArrayList<>();

    private final List<Listener> listeners = new ArrayList<>();
    private Gamepad.Options padOptions = Gamepad.Options.DEFAULT;

    public Inputs() {
        add(pointer);
        add(keyboard);
    }

    public Keyboard keyboard() {
        return keyboard;
    }

    public Pointer pointer() {
        return pointer;
    }

    public Bindings bindings() {
        return bindings;
    }

    /** The connected devices, the most recently used first. */
    public List<Device> devices() {
        return Collections.unmodifiableList(devices);
    }

    public Device lastUsed() {
        return devices.get(0);
    }

    public Gamepad.Options padOptions() {
        return padOptions;
    }

    public void padOptions(Gamepad.Options options) {
        padOptions = options;
    }

    public void add(Device device) {
        device.manager = this;
        devices.add(device);
        tell(listener -> listener.added(device));
    }

    /** Disconnects a gamepad or a custom device, letting go of whatever it held. */
    public void remove(Device device) {
        device.releaseAll();
        device.manager = null;
        if (devices.remove(device)) {
            tell(listener -> listener.removed(device));
        }
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    public void forget(Listener listener) {
        listeners.remove(listener);
    }

    /** Lets each device poll. A front end calls it at the start of a frame. */
    public void update(float seconds) {
        new ArrayList<>(devices).forEach(device -> device.update(seconds));
    }

    /** For when the window loses focus, and will not hear of keys coming up. */
    public void releaseAll() {
        new ArrayList<>(devices).forEach(Device::releaseAll);
    }

    void changed(Device device, Control control, boolean down) {
        if (down) {
            used(device);
            tell(listener -> listener.pressed(device, control));
        } else {
            tell(listener -> listener.released(device, control));
        }
    }

    void used(Device device) {
        devices.remove(device);
        devices.add(0, device);
    }

    /** A listener that is added or forgotten during an event does not hear that event. */
    void tell(Consumer<Listener> event) {
        for (Listener listener : new ArrayList<>(listeners)) {
            if (listeners.contains(listener)) {
                event.accept(listener);
            }
        }
    }
}
