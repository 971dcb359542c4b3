package proofplay.client.ui;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.backend.WindowInput;
import proofplay.view.Palette;
import proofplay.view.Preferences;
import proofplay.view.actions.Action;
import proofplay.view.actions.Actions;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Repeater;
import proofplay.view.input.Shortcut;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Speaker;
import proofplay.view.sound.Tone;

/** The stack of layers on screen. It draws them, and gives input to the top one. */
public final class Ui implements Inputs.Listener, WindowInput.Typist {
    private static final Action ENTER =
            Actions.group(Actions.fadeIn(0.16), Actions.moveToY(0, 0.22).easeOut());
    private static final Sound STEP =
            Sound.of(Tone.of(Tone.Wave.SINE, Tone.note(19), 0.05f).volume(0.16f));
    private static final Sound CHOOSE = Sound.of(
            Tone.of(Tone.Wave.BELL, Tone.note(12), 0.12f).volume(0.25f),
            Tone.of(Tone.Wave.BELL, Tone.note(19), 0.18f).after(0.05f).volume(0.25f));
    private static final Sound BACK = Sound.of(
            Tone.of(Tone.Wave.SINE, Tone.note(7), 0.12f).slideTo(Tone.note(0)).volume(0.3f));
    /** With reduced motion, each frame passes so much time that every animation is over at once. */
    private static final float AT_ONCE = 10;

    private static final long DOUBLE_CLICK_NANOS = 400_000_000;
    private static final float DOUBLE_CLICK_PIXELS = 4;

    private record Click(Layer layer, float x, float y, long nanos) {}

    private final GdxCanvas canvas;
    private final Inputs inputs;
    private final Controls controls;
    private final Speaker speaker;
    private final Preferences preferences;
    private final Navigation navigation = new Navigation();
    private final Repeater repeater = new Repeater();
    private final Toasts toasts = new Toasts();
    private final List<Layer> layers = new ArrayList<>();
    private Navigation.@Nullable Target focused;
    private @Nullable Pressable hovered;
    private @Nullable Pressable held;

    /** The focus is followed only once a frame, and several characters can come within one. */
    private @Nullable Field typedInto;

    private @Nullable Click lastClick;
    private boolean dragging;

    public Ui(GdxCanvas canvas, Inputs inputs, Speaker speaker, Preferences preferences) {
        this.canvas = canvas;
        this.inputs = inputs;
        this.speaker = speaker;
        this.preferences = preferences;
        controls = Controls.all(inputs);
        inputs.listen(this);
    }

    public GdxCanvas canvas() {
        return canvas;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Every device, as one player. */
    public Controls controls() {
        return controls;
    }

    public Speaker speaker() {
        return speaker;
    }

    public Preferences preferences() {
        return preferences;
    }

    /** Moves the top layer's focus, or with null leaves it to priority again. */
    public void focus(@Nullable Pressable item) {
        navigation.focus(item);
    }

    public Layer top() {
        return layers.getLast();
    }

    public boolean isOpen(Layer layer) {
        return layers.contains(layer);
    }

    /** Replaces everything with a screen. */
    public void show(Layer screen) {
        List.copyOf(layers).reversed().forEach(this::close);
        open(screen);
    }

    public void open(Layer layer) {
        if (dragging) {
            dragging = false;
            layers.forEach(under -> under.pointer(PointerEvent.of(PointerEvent.Phase.CANCEL, -1, -1)));
        }
        layers.add(layer);
        navigation.push(layer);
        if (!preferences.reducedMotion()) {
            layer.node.alpha(0).at(0, 14).run(ENTER);
        }
    }

    public void close(Layer layer) {
        if (layers.remove(layer)) {
            navigation.remove(layer);
            layer.dispose();
        }
    }

    public void toast(String text) {
        toasts.add(text);
    }

    public void update(float seconds) {
        repeater.update(seconds, controls, this::send);
        for (Layer layer : List.copyOf(layers)) {
            if (isOpen(layer)) {
                layer.node.tick(seconds);
                layer.update(seconds);
            }
        }
        focused = top().navigable() ? navigation.focus().orElse(null) : null;
        hovered = pointing() && !dragging
                ? at(inputs.pointer().x(), inputs.pointer().y())
                : null;
        layers.forEach(layer -> layer.prepare(preferences.reducedMotion() ? AT_ONCE : seconds));
        toasts.update(seconds);
    }

    public void paint() {
        layers.forEach(layer -> layer.paint(canvas));
        if (focused != null && (!pointing() || focused instanceof Field)) {
            outline(
                    focused.box().grow(3),
                    Palette.fade(Palette.AMBER, top().node.alpha()));
        }
        toasts.paint(canvas);
    }

    boolean hasFocus(Pressable item) {
        return item.equals(focused);
    }

    boolean highlights(Pressable item) {
        return item.equals(pointing() ? hovered : focused);
    }

    @Override
    public void pressed(Device device, Control control) {
        if (top().pressed(device, control) || !top().navigable()) {
            return;
        }
        if (control instanceof Key key && (key.printable() || key == Key.SPACE) && field() != null) {
            return;
        }
        for (Bind intent : Navigation.BINDS) {
            if (controls.presses(device, control, intent)) {
                if (Navigation.DIRECTIONS.contains(intent)) {
                    repeater.start(intent);
                }
                send(intent);
                return;
            }
        }
    }

    @Override
    public void released(Device device, Control control) {
        List.copyOf(layers).forEach(layer -> layer.released(device, control));
    }

    @Override
    public void pointer(PointerEvent event) {
        Pressable under = dragging ? null : at(event.x(), event.y());
        if (event.phase() == PointerEvent.Phase.DOWN && under != null) {
            held = event.button() == Pointer.Button.PRIMARY ? under : null;
        } else if (event.phase() == PointerEvent.Phase.UP && held != null) {
            boolean clicked = held.equals(under);
            Pressable target = held;
            held = null;
            if (clicked && !isStray(event)) {
                lastClick = new Click(top(), event.x(), event.y(), System.nanoTime());
                navigation.focus(target);
                speaker.play(CHOOSE);
                target.press(event.x());
            }
        } else {
            dragging = switch (event.phase()) {
                case DOWN -> true;
                case UP, CANCEL -> false;
                case MOVE, WHEEL -> dragging;
            };
            top().pointer(event);
        }
    }

    @Override
    public void shortcut(Shortcut shortcut) {
        top().shortcut(shortcut);
    }

    @Override
    public void type(String text) {
        Field field = field();
        // The space bar that opened a dialog is not meant for its field.
        if (field != null && (field.equals(focused) || field.equals(typedInto) || !text.isBlank())) {
            typedInto = field;
            navigation.focus(field);
            field.type(text);
        }
    }

    @Override
    public void edit(Key key) {
        Field field = field();
        if (field != null) {
            field.edit(key);
        }
    }

    /** The second click of a double click is not meant for a screen or dialog that the first has brought up. */
    private boolean isStray(PointerEvent click) {
        return lastClick != null
                && !lastClick.layer().equals(top())
                && System.nanoTime() - lastClick.nanos() < DOUBLE_CLICK_NANOS
                && Math.hypot(click.x() - lastClick.x(), click.y() - lastClick.y()) <= DOUBLE_CLICK_PIXELS;
    }

    private void send(Bind intent) {
        if (top().navigable()) {
            navigation.send(intent);
            speaker.play(intent.equals(Navigation.CONFIRM) ? CHOOSE : intent.equals(Navigation.BACK) ? BACK : STEP);
        }
    }

    private @Nullable Field field() {
        return navigation.focus().orElse(null) instanceof Field field ? field : null;
    }

    private boolean pointing() {
        return inputs.lastUsed().kind() == Device.Kind.POINTER;
    }

    private @Nullable Pressable at(float x, float y) {
        return top().targets().stream()
                .filter(target -> target.box().contains(x, y))
                .findFirst()
                .orElse(null);
    }

    private void outline(Box box, int color) {
        float radius = Pressable.RADIUS + 3;
        float[] xs = {box.x() + box.width() - radius, box.x() + radius};
        float[] ys = {box.y() + box.height() - radius, box.y() + radius};
        for (int corner = 0; corner < 4; corner++) {
            canvas.arc(
                    xs[corner % 3 == 0 ? 0 : 1],
                    ys[corner / 2],
                    radius,
                    3,
                    corner * (float) Math.PI / 2,
                    (float) Math.PI / 2,
                    color);
        }
        for (int side = 0; side < 2; side++) {
            canvas.line(xs[0], box.y() + side * box.height(), xs[1], box.y() + side * box.height(), 3, color);
            canvas.line(box.x() + side * box.width(), ys[0], box.x() + side * box.width(), ys[1], 3, color);
        }
    }
}
