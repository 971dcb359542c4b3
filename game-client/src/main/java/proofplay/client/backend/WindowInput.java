package proofplay.client.backend;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import proofplay.view.Canvas;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Layout;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;

/** Feeds the window's keys and mouse to the devices. It listens to GLFW itself, which knows keys by position. */
public final class WindowInput {
    /** Takes text, and the keys that edit it, with the system's own repeat. */
    public interface Typist {
        void type(String text);

        void edit(Key key);
    }

    private static final List<Pointer.Button> BUTTONS =
            List.of(Pointer.Button.PRIMARY, Pointer.Button.SECONDARY, Pointer.Button.MIDDLE);
    private static final Map<Integer, Key> KEYS = keys();

    private final Inputs inputs;
    private final Typist typist;
    private @Nullable Key lastPressed;

    /** Events are queued, because on macOS GLFW reports them on another thread. */
    public WindowInput(Inputs inputs, Canvas canvas, Typist typist) {
        this.inputs = inputs;
        this.typist = typist;
        long window = ((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle();
        Pointer pointer = inputs.pointer();
        GLFW.glfwSetKeyCallback(
                window,
                (handle, key, scancode, action, modifiers) ->
                        Gdx.app.postRunnable(() -> key(KEYS.get(key), action, modifiers)));
        GLFW.glfwSetCharCallback(window, (handle, character) -> Gdx.app.postRunnable(() -> typed(character)));
        GLFW.glfwSetCursorPosCallback(
                window,
                (handle, x, y) -> Gdx.app.postRunnable(() -> pointer.feed(PointerEvent.of(
                        PointerEvent.Phase.MOVE,
                        (float) x * canvas.width() / Math.max(1, Gdx.graphics.getWidth()),
                        (float) y * canvas.height() / Math.max(1, Gdx.graphics.getHeight())))));
        GLFW.glfwSetMouseButtonCallback(window, (handle, button, action, modifiers) -> {
            if (button < BUTTONS.size()) {
                post(
                        action == GLFW.GLFW_PRESS ? PointerEvent.Phase.DOWN : PointerEvent.Phase.UP,
                        BUTTONS.get(button),
                        0);
            }
        });
        GLFW.glfwSetScrollCallback(
                window, (handle, x, y) -> post(PointerEvent.Phase.WHEEL, Pointer.Button.MIDDLE, (float) y));
        inputs.keyboard().learnFromLocale(Locale.getDefault().toLanguageTag());
        readLayout();
    }

    /** Asks the system what its keys type. The player may switch layout at any time. */
    public void readLayout() {
        Map<Key, Character> typed = new EnumMap<>(Key.class);
        KEYS.forEach((code, key) -> {
            String name = key.printable() && GLFW.glfwGetKeyScancode(code) > 0 ? GLFW.glfwGetKeyName(code, 0) : null;
            if (name != null && name.length() == 1) {
                typed.put(key, name.charAt(0));
            }
        });
        inputs.keyboard().learnFromSystem(typed);
    }

    private void post(PointerEvent.Phase phase, Pointer.Button button, float wheel) {
        Pointer pointer = inputs.pointer();
        Gdx.app.postRunnable(() -> pointer.feed(new PointerEvent(phase, pointer.x(), pointer.y(), button, wheel)));
    }

    private void key(@Nullable Key key, int action, int modifiers) {
        lastPressed = action == GLFW.GLFW_PRESS && modifiers == 0 ? key : null;
        if (key == null) {
            return;
        }
        if (action == GLFW.GLFW_PRESS) {
            readLayout();
        }
        boolean chord = action != GLFW.GLFW_RELEASE
                && Shortcut.isChord(
                        (modifiers & (GLFW.GLFW_MOD_CONTROL | GLFW.GLFW_MOD_SUPER)) != 0,
                        (modifiers & GLFW.GLFW_MOD_ALT) != 0);
        Optional<Shortcut> shortcut = Shortcut.of(
                        key, inputs.keyboard().label(key), (modifiers & GLFW.GLFW_MOD_SHIFT) != 0)
                .filter(any -> chord);
        shortcut.ifPresent(inputs.keyboard()::feed);
        if (action != GLFW.GLFW_REPEAT && shortcut.isEmpty()) {
            inputs.keyboard().set(key, action == GLFW.GLFW_PRESS ? 1 : 0);
        }
        if (shortcut.equals(Optional.of(Shortcut.PASTE))) {
            String pasted = Gdx.app.getClipboard().getContents();
            typist.type(pasted == null ? "" : pasted);
        } else if (action != GLFW.GLFW_RELEASE) {
            typist.edit(key);
        }
    }

    private void typed(int character) {
        if (lastPressed != null && Character.isBmpCodePoint(character)) {
            inputs.keyboard().learnFromPress(lastPressed, (char) character);
        }
        lastPressed = null;
        typist.type(Character.toString(character));
    }

    private static Map<Integer, Key> keys() {
        Map<Integer, Key> keys = new HashMap<>();
        for (Key key : Key.values()) {
            keys.put(code(key), key);
        }
        keys.put(GLFW.GLFW_KEY_WORLD_2, Key.INTL_BACKSLASH);
        return keys;
    }

    /** GLFW numbers a printable key by the character that it has on a US keyboard. */
    private static int code(Key key) {
        return switch (key) {
            case INTL_BACKSLASH -> GLFW.GLFW_KEY_WORLD_1;
            case SPACE -> GLFW.GLFW_KEY_SPACE;
            case ENTER -> GLFW.GLFW_KEY_ENTER;
            case ESCAPE -> GLFW.GLFW_KEY_ESCAPE;
            case TAB -> GLFW.GLFW_KEY_TAB;
            case BACKSPACE -> GLFW.GLFW_KEY_BACKSPACE;
            case DELETE -> GLFW.GLFW_KEY_DELETE;
            case INSERT -> GLFW.GLFW_KEY_INSERT;
            case HOME -> GLFW.GLFW_KEY_HOME;
            case END -> GLFW.GLFW_KEY_END;
            case PAGE_UP -> GLFW.GLFW_KEY_PAGE_UP;
            case PAGE_DOWN -> GLFW.GLFW_KEY_PAGE_DOWN;
            case UP -> GLFW.GLFW_KEY_UP;
            case DOWN -> GLFW.GLFW_KEY_DOWN;
            case LEFT -> GLFW.GLFW_KEY_LEFT;
            case RIGHT -> GLFW.GLFW_KEY_RIGHT;
            case SHIFT_LEFT -> GLFW.GLFW_KEY_LEFT_SHIFT;
            case SHIFT_RIGHT -> GLFW.GLFW_KEY_RIGHT_SHIFT;
            case CONTROL_LEFT -> GLFW.GLFW_KEY_LEFT_CONTROL;
            case CONTROL_RIGHT -> GLFW.GLFW_KEY_RIGHT_CONTROL;
            case ALT_LEFT -> GLFW.GLFW_KEY_LEFT_ALT;
            case ALT_RIGHT -> GLFW.GLFW_KEY_RIGHT_ALT;
            case NUMPAD_ADD -> GLFW.GLFW_KEY_KP_ADD;
            case NUMPAD_SUBTRACT -> GLFW.GLFW_KEY_KP_SUBTRACT;
            case NUMPAD_ENTER -> GLFW.GLFW_KEY_KP_ENTER;
            default -> {
                if (key.printable()) {
                    yield key.label(Layout.QWERTY).charAt(0);
                }
                int number = Integer.parseInt(key.code().replaceAll("\\D", ""));
                yield key.code().startsWith("F") ? GLFW.GLFW_KEY_F1 + number - 1 : GLFW.GLFW_KEY_KP_0 + number;
            }
        };
    }
}
