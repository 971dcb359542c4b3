package proofplay.client.backend;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLGamepad;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLJoystick;
import org.lwjgl.sdl.SDLStdinc;
import proofplay.view.input.Brand;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Pad;

/** Gamepads from SDL, which knows each by an id that is never reused, names its buttons by position, and can rumble. */
public final class SdlGamepads {
    private static final Map<Pad, Integer> BUTTONS = Map.ofEntries(
            Map.entry(Pad.A, SDLGamepad.SDL_GAMEPAD_BUTTON_SOUTH),
            Map.entry(Pad.B, SDLGamepad.SDL_GAMEPAD_BUTTON_EAST),
            Map.entry(Pad.X, SDLGamepad.SDL_GAMEPAD_BUTTON_WEST),
            Map.entry(Pad.Y, SDLGamepad.SDL_GAMEPAD_BUTTON_NORTH),
            Map.entry(Pad.BACK, SDLGamepad.SDL_GAMEPAD_BUTTON_BACK),
            Map.entry(Pad.START, SDLGamepad.SDL_GAMEPAD_BUTTON_START),
            Map.entry(Pad.LEFT_STICK, SDLGamepad.SDL_GAMEPAD_BUTTON_LEFT_STICK),
            Map.entry(Pad.RIGHT_STICK, SDLGamepad.SDL_GAMEPAD_BUTTON_RIGHT_STICK),
            Map.entry(Pad.LEFT_SHOULDER, SDLGamepad.SDL_GAMEPAD_BUTTON_LEFT_SHOULDER),
            Map.entry(Pad.RIGHT_SHOULDER, SDLGamepad.SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER),
            Map.entry(Pad.UP, SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_UP),
            Map.entry(Pad.DOWN, SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_DOWN),
            Map.entry(Pad.LEFT, SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_LEFT),
            Map.entry(Pad.RIGHT, SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_RIGHT));

    private record Open(long handle, Gamepad pad) {}

    private final Inputs inputs;
    private final Map<Integer, Open> open = new HashMap<>();
    private final boolean available = start();

    public SdlGamepads(Inputs inputs) {
        this.inputs = inputs;
    }

    /** Notices pads that came or went, and reads them unless the window is in the background. */
    public void poll(boolean read) {
        if (!available) {
            return;
        }
        SDLGamepad.SDL_UpdateGamepads();
        Set<Integer> present = new HashSet<>();
        IntBuffer ids = SDLGamepad.SDL_GetGamepads();
        if (ids != null) {
            for (int i = 0; i < ids.remaining(); i++) {
                present.add(ids.get(i));
            }
            SDLStdinc.SDL_free(ids);
        }
        for (int id : Set.copyOf(open.keySet())) {
            if (!present.contains(id)) {
                Open gone = Objects.requireNonNull(open.remove(id));
                inputs.remove(gone.pad());
                SDLGamepad.SDL_CloseGamepad(gone.handle());
            }
        }
        present.stream().filter(id -> !open.containsKey(id)).sorted().forEach(this::connect);
        if (read) {
            open.values().forEach(SdlGamepads::read);
        }
    }

    private void connect(int id) {
        long handle = SDLGamepad.SDL_OpenGamepad(id);
        if (handle == 0) {
            return;
        }
        String name = Objects.requireNonNullElse(SDLGamepad.SDL_GetGamepadName(handle), "Gamepad");
        Brand brand = Brand.detect(name + " %04x".formatted(SDLGamepad.SDL_GetGamepadVendor(handle)));
        Gamepad pad = new Gamepad("gamepad-" + id, name, brand, (strong, weak, seconds) -> {
            if (open.containsKey(id)) {
                SDLGamepad.SDL_RumbleGamepad(handle, motor(strong), motor(weak), Math.round(seconds * 1000));
            }
        });
        open.put(id, new Open(handle, pad));
        inputs.add(pad);
    }

    private static void read(Open each) {
        Gamepad pad = each.pad();
        BUTTONS.forEach((position, button) ->
                pad.feed(position, SDLGamepad.SDL_GetGamepadButton(each.handle(), button) ? 1 : 0));
        pad.feed(Pad.LEFT_TRIGGER, axis(each, SDLGamepad.SDL_GAMEPAD_AXIS_LEFT_TRIGGER));
        pad.feed(Pad.RIGHT_TRIGGER, axis(each, SDLGamepad.SDL_GAMEPAD_AXIS_RIGHT_TRIGGER));
        pad.feedLeftStick(axis(each, SDLGamepad.SDL_GAMEPAD_AXIS_LEFTX), axis(each, SDLGamepad.SDL_GAMEPAD_AXIS_LEFTY));
        pad.feedRightStick(
                axis(each, SDLGamepad.SDL_GAMEPAD_AXIS_RIGHTX), axis(each, SDLGamepad.SDL_GAMEPAD_AXIS_RIGHTY));
    }

    private static float axis(Open each, int axis) {
        return Math.max(-1, SDLGamepad.SDL_GetGamepadAxis(each.handle(), axis) / (float) Short.MAX_VALUE);
    }

    private static short motor(float strength) {
        return (short) Math.round(Math.clamp(strength, 0, 1) * 0xffff);
    }

    /** The client goes on without gamepads where SDL cannot start. */
    private static boolean start() {
        String trouble;
        try {
            // SDL has no window here, and must leave Ctrl-C to the JVM.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_NO_SIGNAL_HANDLERS, "1");
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_JOYSTICK_THREAD, "1");
            if (SDLInit.SDL_Init(SDLInit.SDL_INIT_GAMEPAD)) {
                SDLJoystick.SDL_SetJoystickEventsEnabled(false);
                SDLGamepad.SDL_SetGamepadEventsEnabled(false);
                return true;
            }
            trouble = SDLError.SDL_GetError();
        } catch (LinkageError e) {
            trouble = e.getMessage();
        }
        System.err.println("Gamepads are not available: " + trouble);
        return false;
    }
}
