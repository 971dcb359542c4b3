package proofplay.view.menu;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings.Column;
import proofplay.view.input.Brand;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** A table of binds that are in use together, to see and to change, with those that clash marked. */
public record Rebinding(Inputs inputs, List<Bind> binds) {
    /** Any key may be wanted, Escape too, so waiting for a press gives up by time. */
    public static final int CAPTURE_SECONDS = 5;

    /** Every bind that is in use while a game is played. */
    public static List<Bind> inPlay(Look look, boolean hints) {
        List<Bind> binds = new ArrayList<>(look.binds());
        binds.addAll(Driver.commonBinds(look));
        if (hints) {
            binds.add(Hints.BIND);
        }
        return binds;
    }

    public static String name(Column column) {
        return switch (column) {
            case KEYS -> tr("Keyboard");
            case SECOND_KEYS -> tr("Second player's keys");
            case BUTTONS -> tr("Gamepad");
        };
    }

    public static String prompt(Column column) {
        return column == Column.BUTTONS ? tr("Press a button") : tr("Press a key");
    }

    public List<Column> columns() {
        return binds.stream().allMatch(bind -> bind.secondKeys().isEmpty())
                ? List.of(Column.KEYS, Column.BUTTONS)
                : List.of(Column.values());
    }

    public boolean clashes(Bind bind, Column column) {
        return !inputs.bindings().conflicts(bind, column, binds).isEmpty();
    }

    public String caption(Bind bind, Column column) {
        Device device = column != Column.BUTTONS
                ? inputs.keyboard()
                : inputs.devices().stream()
                        .filter(Gamepad.class::isInstance)
                        .findFirst()
                        .orElseGet(() -> new Gamepad("", "", Brand.GENERIC, (strong, weak, seconds) -> {}));
        String controls =
                inputs.bindings().of(bind, column).stream().map(device::label).collect(Collectors.joining("   "));
        List<Bind> others = inputs.bindings().conflicts(bind, column, binds);
        if (others.isEmpty()) {
            return controls.isEmpty() ? "–" : controls;
        }
        // TRANSLATORS: {0} is a key, and {1} the other action that it is bound to.
        return "⚠ " + tr("{0}: also {1}", controls, tr(others.get(0).name()));
    }

    /** Takes the press that was waited for. One on the wrong kind of device changes nothing. */
    public void capture(Bind bind, Column column, Control control) {
        if (column == Column.BUTTONS ? control instanceof Pad : control instanceof Key) {
            inputs.bindings().set(bind, column, List.of(control));
        }
    }

    public void reset() {
        binds.forEach(inputs.bindings()::reset);
    }
}
