package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.editor.EditorBinds;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings.Column;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation;
import proofplay.view.menu.Rebinding;

/** The binds of the menus, of the editor and of each game, to see and to change. */
final class BindsTable {
    private static final int ROWS = 12;

    private final Shell shell;
    private final Map<String, List<Bind>> tabs = new LinkedHashMap<>();
    private final Table table = new Table();
    private String shown;
    private int page;

    /** It opens on the tab named {@code first}, or else on the menus'. */
    BindsTable(Shell shell, String first) {
        this.shell = shell;
        tabs.put(tr("Menus"), Navigation.BINDS);
        shell.campaigns().forEach(each -> tabs.put(each.game().name(), of(each.game())));
        shell.serverGames().stream()
                .filter(game -> game.name().equals(first) || shell.serverGames().size() <= 2)
                .forEach(game -> tabs.put(game.name(), of(game)));
        tabs.put(tr("Editor"), EditorBinds.ALL);
        shown = tabs.containsKey(first) ? first : tr("Menus");
    }

    Table table() {
        fill();
        return table;
    }

    /** Every bind that is in use while a game is played. */
    static List<Bind> of(Game game) {
        return Rebinding.inPlay(
                Looks.of(game),
                game instanceof OutsideGame outside
                        ? outside.manifest().isTurnBased()
                        : LocalHints.hinter(game).isPresent());
    }

    private void fill() {
        Rebinding binds = new Rebinding(shell.ui.inputs(), tabs.getOrDefault(shown, Navigation.BINDS));
        Table rows = new Table().top();
        rows.defaults().growX().uniformX().prefWidth(0).pad(3, 5, 3, 5);
        rows.add();
        binds.columns().forEach(column -> rows.add(new Text(Rebinding.name(column), 14, Palette.MUTED).centered()));
        binds.binds().stream().skip((long) page * ROWS).limit(ROWS).forEach(bind -> {
            rows.row();
            rows.add(new Text(tr(bind.name()), 16, Palette.TEXT));
            binds.columns()
                    .forEach(column -> rows.add(cell(binds, bind, column)).height(38));
        });
        table.clearChildren();
        table.add(bar(binds)).growX().padBottom(4).row();
        table.add(rows).grow();
    }

    private Table bar(Rebinding binds) {
        Table bar = new Table();
        bar.defaults().pad(0, 5, 0, 3);
        tabs.keySet().forEach(name -> bar.add(tab(name)));
        bar.add().growX();
        bar.add(new Button(tr("Reset these"), () -> {
            binds.reset();
            changed();
        }));
        Table pager = bar.add(new Table()).getActor();
        Screen.pager(pager, page, binds.binds().size() > (page + 1) * ROWS, to -> {
            page = to;
            fill();
        });
        return bar;
    }

    private Button tab(String name) {
        Button tab = new Button(name, () -> {
            shown = name;
            page = 0;
            fill();
        });
        tab.priority(name.equals(shown) ? 1 : 0);
        return tab.tab(name.equals(shown));
    }

    private Button cell(Rebinding binds, Bind bind, Column column) {
        Button cell = new Button(binds.caption(bind, column), () -> shell.ui.open(new Capture(binds, bind, column)));
        return binds.clashes(bind, column) ? cell.colors(Palette.ALARM, Palette.NIGHT) : cell;
    }

    private void changed() {
        shell.settings().binds = shell.ui.inputs().bindings().save();
        shell.profile.saveSettings();
        fill();
    }

    /** Waits for a press. */
    private final class Capture extends Dialog {
        private final Rebinding binds;
        private final Bind bind;
        private final Column column;

        Capture(Rebinding binds, Bind bind, Column column) {
            super(shell.ui, Rebinding.prompt(column), 460);
            this.binds = binds;
            this.bind = bind;
            this.column = column;
            line(new Text(tr(bind.name()), 20, Palette.AMBER).centered());
            say(tr("Wait a few seconds to leave it as it is."));
            node.run(proofplay.view.actions.Actions.waitFor(Rebinding.CAPTURE_SECONDS))
                    .then(this::close);
        }

        @Override
        protected boolean pressed(Device device, Control control) {
            binds.capture(bind, column, control);
            changed();
            close();
            return true;
        }
    }
}
