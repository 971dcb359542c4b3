package proofplay.view.input;

import java.util.EnumMap;
import java.util.Map;

/** A gamepad in the standard layout. */
public final class Gamepad extends Device {
    private static final float TRIGGER_DEAD_ZONE = 0.08f;

    /** The back end's way to shake a pad. */
    public interface Motors {
        void run(float strong, float weak, float seconds);
    }

    /** What the player has set for every pad. {@code deadZone} is the part of a stick's travel that does nothing. */
    public record Options(float deadZone, NintendoMapping nintendo, boolean rumble) {
        public static final Options DEFAULT = new Options(0.2f, NintendoMapping.PHYSICAL, true);
    }

    private final String name;
    private final Brand brand;
    private final Motors motors;
    /** What each position meant when it was pressed, which a change of mapping must not alter until it is let go. */
    private final Map<Pad, Pad> pressedAs = new EnumMap<>(Pad.class);

    public Gamepad(String id, String name, Brand brand, Motors motors) {
        super(id);
        this.name = name;
        this.brand = brand;
        this.motors = motors;
    }

    @Override
    public Kind kind() {
        return Kind.GAMEPAD;
    }

    public String name() {
        return name;
    }

    public Brand brand() {
        return brand;
    }

    /** Takes a button or trigger by its position on the pad, whatever is printed there. */
    public void feed(Pad position, float value) {
        Pad meaning = pressedAs.getOrDefault(position, mapping().meaning(position));
        if (value > 0) {
            pressedAs.put(position, meaning);
        } else {
            pressedAs.remove(position);
        }
        set(meaning, Math.max(0, (value - TRIGGER_DEAD_ZONE) / (1 - TRIGGER_DEAD_ZONE)));
    }

    /** Takes the left stick's raw axes, from -1 to 1, with y growing downward. */
    public void feedLeftStick(float x, float y) {
        stick(x, y, Pad.LEFT_STICK_LEFT, Pad.LEFT_STICK_RIGHT, Pad.LEFT_STICK_UP, Pad.LEFT_STICK_DOWN);
    }

    public void feedRightStick(float x, float y) {
        stick(x, y, Pad.RIGHT_STICK_LEFT, Pad.RIGHT_STICK_RIGHT, Pad.RIGHT_STICK_UP, Pad.RIGHT_STICK_DOWN);
    }

    @Override
    public String label(Control control) {
        return control instanceof Pad button ? brand.label(mapping().position(button)) : "";
    }

    @Override
    public void rumble(float strong, float weak, float seconds) {
        if (options().rumble()) {
            motors.run(strong, weak, seconds);
        }
    }

    /** The dead zone is round and the rest of the travel is stretched, so direction is kept and no speed is skipped. */
    private void stick(float x, float y, Pad left, Pad right, Pad up, Pad down) {
        float length = (float) Math.sqrt(x * x + y * y);
        float dead = options().deadZone();
        float scale = length <= dead ? 0 : Math.min(1, (length - dead) / (1 - dead)) / length;
        set(left, Math.max(0, -x * scale));
        set(right, Math.max(0, x * scale));
        set(up, Math.max(0, -y * scale));
        set(down, Math.max(0, y * scale));
    }

    private Options options() {
        return manager == null ? Options.DEFAULT : manager.padOptions();
    }

    private NintendoMapping mapping() {
        return brand == Brand.NINTENDO ? options().nintendo() : NintendoMapping.PHYSICAL;
    }
}
