package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.view.Driver;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings;
import proofplay.view.input.Bindings.Column;
import proofplay.view.input.Brand;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation;
import proofplay.view.input.Pad;

/** The binds of the menus and of each game, to see and to change, with those that clash marked. */
final class BindsTable {
    private static final int ROWS = 12;
    private static final int CAPTURE_SECONDS = 5;

    private final Shell shell;
    private final Inputs inputs;
    private final Bindings bindings;
    private final Table table = new Table();
    /** Null for the menus. */
    private @Nullable Game game;

    private int page;

    BindsTable(Shell shell, @Nullable Game game) {
        this.shell = shell;
        this.game = game;
        inputs = shell.ui.inputs();
        bindings = inputs.bindings();
    }

    Table table() {
        fill();
        return table;
    }

    /** Every bind that is in use while a game is played. */
    static List<Bind> of(Game game) {
        Look look = Looks.of(game);
        List<Bind> binds = new ArrayList<>(look.binds());
        binds.addAll(Driver.commonBinds(look));
        PlayScreen.hinter(game).ifPresent(hinter -> binds.add(PlayScreen.HINT));
        return binds;
    }

    private void fill() {
        List<Bind> binds = game == null ? Navigation.BINDS : of(game);
        List<Column> columns = binds.stream().allMatch(bind -> bind.secondKeys().isEmpty())
                ? List.of(Column.KEYS, Column.BUTTONS)
                : List.of(Column.values());
        Table rows = new Table().top();
        rows.defaults().growX().uniformX().prefWidth(0).pad(3, 5, 3, 5);
        rows.add();
        for (Column column : columns) {
            String name = switch (column) {
                case KEYS -> tr("Keyboard");
                case SECOND_KEYS -> tr("Second player's keys");
                case BUTTONS -> tr("Gamepad");
            };
            rows.add(new Text(name, 14, Palette.MUTED).centered());
        }
        binds.stream().skip((long) page * ROWS).limit(ROWS).forEach(bind -> {
            rows.row();
            rows.add(new Text(tr(bind.name()), 16, Palette.TEXT));
            columns.forEach(column -> rows.add(cell(bind, column, binds)).height(38));
        });
        table.clearChildren();
        table.add(bar(binds)).growX().padBottom(4).row();
        table.add(rows).grow();
    }

    private Table bar(List<Bind> binds) {
        Table bar = new Table();
        bar.defaults().pad(0, 5, 0, 3);
        bar.add(tab(tr("Menus"), null));
        shell.campaigns().forEach(each -> bar.add(tab(each.game().name(), each.game())));
        bar.add().growX();
        bar.add(new Button(tr("Reset these"), () -> {
            binds.forEach(bindings::reset);
            changed();
        }));
        Table pager = bar.add(new Table()).getActor();
        Screen.pager(pager, page, binds.size() > (page + 1) * ROWS, to -> {
            page = to;
            fill();
        });
        return bar;
    }

    private Button tab(String name, @Nullable Game shown) {
        Button tab = new Button(name, () -> {
            game = shown;
            page = 0;
            fill();
        });
        tab.priority(shown == game ? 1 : 0);
        return tab.tab(shown == game);
    }

    private Button cell(Bind bind, Column column, List<Bind> together) {
        Device device = column != Column.BUTTONS
                ? inputs.keyboard()
                : inputs.devices().stream()
                        .filter(Gamepad.class::isInstance)
                        .findFirst()
                        .orElseGet(() -> new Gamepad("", "", Brand.GENERIC, (strong, weak, seconds) -> {}));
        String controls = bindings.of(bind, column).stream().map(device::label).collect(Collectors.joining("   "));
        List<Bind> clashes = bindings.conflicts(bind, column, together);
        // TRANSLATORS: {0} is a key, and {1} the other action that it is bound to.
        String caption = clashes.isEmpty()
                ? controls
                : "⚠ " + tr("{0}: also {1}", controls, tr(clashes.getFirst().name()));
        Button cell = new Button(caption.isEmpty() ? "–" : caption, () -> shell.ui.open(new Capture(bind, column)));
        return clashes.isEmpty() ? cell : cell.colors(Palette.ALARM, Palette.NIGHT);
    }

    private void changed() {
        shell.settings().binds = bindings.save();
        shell.profile.saveSettings();
        fill();
    }

    /** Waits for a press. Any key may be wanted, Escape too, so it gives up by time. */
    private final class Capture extends Dialog {
        private final Bind bind;
        private final Column column;

        Capture(Bind bind, Column column) {
            super(shell.ui, column == Column.BUTTONS ? tr("Press a button") : tr("Press a key"), 460);
            this.bind = bind;
            this.column = column;
            line(new Text(tr(bind.name()), 20, Palette.AMBER).centered());
            say(tr("Wait a few seconds to leave it as it is."));
            node.run(Actions.waitFor(CAPTURE_SECONDS)).then(this::close);
        }

        @Override
        protected boolean pressed(Device device, Control control) {
            if (column == Column.BUTTONS ? control instanceof Pad : control instanceof Key) {
                bindings.set(bind, column, List.of(control));
                changed();
            }
            close();
            return true;
        }
    }
}
