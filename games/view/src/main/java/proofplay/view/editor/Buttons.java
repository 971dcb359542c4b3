package proofplay.view.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.view.Canvas;
import proofplay.view.Icon;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.edit.Marks;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;

/** Draws buttons and panels afresh each frame, and gives them the pointer and the focus until the next. */
final class Buttons implements Navigation.Responder {
    /** Draws what stands on a button. */
    interface Face {
        void paint(Canvas canvas, Box box, int ink);
    }

    private final Navigation navigation = new Navigation();
    private final List<Button> all = new ArrayList<>();
    private final List<Box> panels = new ArrayList<>();
    private final Inputs inputs;
    private @Nullable Box held;
    private boolean focused;

    Buttons(Inputs inputs) {
        this.inputs = inputs;
        navigation.push(this);
    }

    static Face icon(Icon icon) {
        return (canvas, box, ink) ->
                icon.paint(canvas, box.centerX(), box.centerY(), Math.min(23, box.height() * 0.6f), ink);
    }

    static Face words(String words) {
        return (canvas, box, ink) -> caption(canvas, words, box.grow(-3), 14, Canvas.Align.CENTER, ink);
    }

    static Face both(Icon icon, String words) {
        return (canvas, box, ink) -> {
            icon.paint(canvas, box.x() + 22, box.centerY(), 21, ink);
            caption(
                    canvas,
                    words,
                    new Box(box.x() + 38, box.y(), box.width() - 46, box.height()),
                    15,
                    Canvas.Align.CENTER,
                    ink);
        };
    }

    /** Words in the middle of a box's height: on one line, or smaller and on two if there is room. */
    static void caption(Canvas canvas, String words, Box box, float size, Canvas.Align align, int ink) {
        float fitted = canvas.textWidth(words, size) <= box.width() ? size : size - 2;
        List<String> lines = Lines.wrap(canvas, words, fitted, box.width(), box.height() >= 2 * fitted ? 2 : 1);
        float x = align == Canvas.Align.LEFT ? box.x() : align == Canvas.Align.RIGHT ? box.right() : box.centerX();
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i), x, box.centerY() + (i - (lines.size() - 1) / 2f) * (fitted + 2), fitted, align, ink);
        }
    }

    void clear() {
        all.clear();
        panels.clear();
    }

    /** A plate that keeps the pointer from what lies under it. */
    void panel(Canvas canvas, Box box, float radius, int color) {
        panels.add(box);
        canvas.rect(box.x(), box.y(), box.width(), box.height(), radius, color);
    }

    void add(Canvas canvas, Button button, Face face) {
        all.add(button);
        Box box = button.box();
        int plate = switch (button.style()) {
            case PLAIN -> Palette.RAISED;
            case ON -> Palette.CYAN;
            case PRIMARY -> Palette.ROSE;
            case FLAT -> Palette.fade(Palette.RAISED, 0);
        };
        int ink = button.style() == Button.Style.ON || button.style() == Button.Style.PRIMARY
                ? Palette.NIGHT
                : Palette.TEXT;
        if (button.action() == null) {
            plate = Palette.fade(Palette.RAISED, button.style() == Button.Style.FLAT ? 0 : 0.4f);
            ink = Palette.mix(Palette.PANEL, Palette.MUTED, 0.5f);
        } else if (isHovered(box)) {
            plate = Palette.mix(plate, Palette.TEXT, 0.16f);
        }
        if (plate >>> 24 != 0) {
            canvas.rect(box.x(), box.y(), box.width(), box.height(), 10, plate);
        }
        face.paint(canvas, box, ink);
    }

    void paintFocus(Canvas canvas) {
        focus().ifPresent(button -> Marks.frame(canvas, button.box().grow(2), Palette.AMBER));
    }

    @Override
    public List<Button> targets() {
        return all;
    }

    @Override
    public boolean handle(Bind intent) {
        return false;
    }

    /** Whether keys and gamepads are at the buttons, and not on the level. */
    boolean hasFocus() {
        return focused;
    }

    void focus(boolean here) {
        focused = here;
    }

    /** Gives the focus to the likeliest button. */
    void focusFirst() {
        focused = true;
        navigation.focus(null);
    }

    boolean navigates(Device device, Control control) {
        return intent(device, control).isPresent();
    }

    /** Moves the focus, or presses its button. */
    void navigate(Device device, Control control) {
        intent(device, control).ifPresent(navigation::send);
    }

    /** The button that has the focus, or else the one under the pointer. */
    Optional<Button> attended() {
        return focused
                ? focus()
                : all.stream().filter(button -> isHovered(button.box())).findFirst();
    }

    boolean covers(float x, float y) {
        return at(x, y).isPresent() || panels.stream().anyMatch(panel -> panel.contains(x, y));
    }

    /** A button acts when the press that began on it ends there. */
    void pointer(PointerEvent event) {
        Optional<Button> under = at(event.x(), event.y()).filter(button -> event.button() == Pointer.Button.PRIMARY);
        Box began = held;
        if (event.phase() == PointerEvent.Phase.DOWN) {
            held = under.map(Button::box).orElse(null);
        } else if (event.phase() == PointerEvent.Phase.UP || event.phase() == PointerEvent.Phase.CANCEL) {
            held = null;
            under.filter(button -> event.phase() == PointerEvent.Phase.UP
                            && button.box().equals(began))
                    .ifPresent(Button::press);
        }
    }

    private Optional<Bind> intent(Device device, Control control) {
        return Navigation.BINDS.stream()
                .filter(bind ->
                        !bind.equals(Navigation.BACK) && Controls.all(inputs).presses(device, control, bind))
                .findFirst();
    }

    private Optional<Button> focus() {
        return navigation.focus().filter(target -> focused).map(Button.class::cast);
    }

    private Optional<Button> at(float x, float y) {
        return all.stream()
                .filter(button -> button.box().grow(2).contains(x, y))
                .findFirst();
    }

    private boolean isHovered(Box box) {
        return inputs.lastUsed().kind() == Device.Kind.POINTER
                && box.contains(inputs.pointer().x(), inputs.pointer().y());
    }
}
