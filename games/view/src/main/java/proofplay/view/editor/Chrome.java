package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proofplay.view.Canvas;
import proofplay.view.Icon;
import proofplay.view.Palette;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation.Box;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Figures;

/** Draws the bars around the level: the title and main buttons above, the commands at the left, and the palette below. */
final class Chrome {
    private static final float SIDE = 44;

    private record Command(
            String name,
            String help,
            Icon icon,
            boolean on,
            @Nullable Runnable action) {}

    private final Document document;
    private final Check check;
    private final Stage stage;
    private final Actions actions;
    private final Buttons buttons;
    private final Sheet sheet;
    private final Host host;
    private final Controls controls;
    private int problemsShown;

    Chrome(
            Document document,
            Check check,
            Stage stage,
            Actions actions,
            Buttons buttons,
            Sheet sheet,
            Host host,
            Controls controls) {
        this.document = document;
        this.check = check;
        this.stage = stage;
        this.actions = actions;
        this.buttons = buttons;
        this.sheet = sheet;
        this.host = host;
        this.controls = controls;
    }

    void topBar(Canvas canvas, Layout layout, String saving) {
        buttons.panel(canvas, new Box(0, 0, layout.width(), Layout.TOP), 0, Palette.PANEL);
        add(
                canvas,
                new Box(4, 10, SIDE, SIDE),
                new Command(tr("Menu"), key(EditorBinds.CANCEL), Icon.MENU, false, actions::menu));
        float wide = layout.isNarrow() ? SIDE : 116;
        Box play = new Box(layout.width() - 8 - wide, 10, wide, SIDE);
        Box publish =
                new Box(play.x() - 6 - (layout.isNarrow() ? SIDE : 150), 10, layout.isNarrow() ? SIDE : 150, SIDE);
        float undo = publish.x() - 6 - 2 * (SIDE + 4);
        Box title = new Box(Layout.RAIL + 4, 6, undo - Layout.RAIL - 12, Layout.TOP - 12);
        buttons.add(
                canvas,
                new Button(tr("Rename"), "", title, Button.Style.FLAT, document.isDrawn() ? sheet::askTitle : null),
                (on, box, ink) -> {
                    Buttons.caption(
                            on,
                            document.work().details().shownTitle(),
                            new Box(box.x() + 6, box.y() + 3, box.width() - 8, 24),
                            18,
                            Canvas.Align.LEFT,
                            Palette.TEXT);
                    Buttons.caption(
                            on,
                            Figures.join(
                                    layout.isNarrow() && !saving.isEmpty()
                                            ? ""
                                            : document.work().game().name(),
                                    saving),
                            new Box(box.x() + 6, box.y() + 27, box.width() - 8, 24),
                            13,
                            Canvas.Align.LEFT,
                            Palette.MUTED);
                });
        add(
                canvas,
                new Box(undo, 10, SIDE, SIDE),
                new Command(
                        tr("Undo"),
                        shortcut("Z", EditorBinds.UNDO),
                        Icon.UNDO,
                        false,
                        document.canUndo() ? document::undo : null));
        add(
                canvas,
                new Box(undo + SIDE + 4, 10, SIDE, SIDE),
                new Command(
                        tr("Redo"),
                        shortcut("Y", EditorBinds.REDO),
                        Icon.REDO,
                        false,
                        document.canRedo() ? document::redo : null));
        buttons.add(
                canvas,
                new Button(Choice.PUBLISH.label(), "", publish, Button.Style.PLAIN, actions::publish),
                layout.isNarrow() ? Buttons.icon(Icon.PUBLISH) : Buttons.both(Icon.PUBLISH, Choice.PUBLISH.label()));
        buttons.add(
                canvas,
                new Button(tr("Play"), key(EditorBinds.TEST), play, Button.Style.PRIMARY, () -> actions.test(null)),
                layout.isNarrow() ? Buttons.icon(Icon.PLAY) : Buttons.both(Icon.PLAY, tr("Play")));
    }

    void rail(Canvas canvas, Layout layout) {
        boolean any = !document.chosen().isEmpty();
        List<Command> commands = new ArrayList<>();
        if (layout.isNarrow()) {
            commands.add(
                    new Command(tr("Settings"), "", Icon.SETTINGS, sheet.isOpen(), () -> sheet.open(!sheet.isOpen())));
        }
        commands.add(new Command(tr("Copy"), shortcut("C", null), Icon.COPY, false, any ? document::copy : null));
        commands.add(new Command(
                tr("Paste"),
                shortcut("V", null),
                Icon.PASTE,
                stage.gestures.tool() < 0,
                document.clip().isPresent() ? () -> onLevel(stage.gestures::armPaste) : null));
        commands.add(new Command(
                tr("Delete"), key(EditorBinds.DELETE), Icon.DELETE, false, any ? stage.gestures::delete : null));
        commands.add(new Command(
                tr("Reset the view"),
                controls.touches()
                        ? tr("Two fingers pan and zoom.")
                        : tr("The wheel zooms, and the right button pans."),
                Icon.FIT,
                false,
                stage.view::fit));
        if (document.work().bench().hasSolver()) {
            commands.add(new Command(
                    tr("Ask the solver"),
                    actions.solverHelp(),
                    Icon.HINT,
                    false,
                    () -> actions.askSolver(sheet::showAdvice)));
        }
        document.work()
                .bench()
                .botMatch()
                .ifPresent(match -> commands.add(new Command(
                        tr("Watch bots play"),
                        tr("A bot takes every seat."),
                        Icon.BOTS,
                        false,
                        () -> actions.watchBots(match))));
        host.textTab()
                .ifPresent(toggle -> commands.add(new Command(
                        tr("Text"), tr("Edit the level and its solution as files."), Icon.TEXT, false, toggle)));
        commands.add(new Command(
                tr("Clear"), tr("Remove every piece. Undo brings them back."), Icon.CLEAR, false, document::clear));
        Box rail = layout.rail();
        buttons.panel(canvas, rail, 0, Palette.PANEL);
        float step = Math.min(SIDE + 4, rail.height() / commands.size());
        for (int i = 0; i < commands.size(); i++) {
            add(canvas, new Box(4, rail.y() + 2 + i * step, SIDE, step - 4), commands.get(i));
        }
    }

    void palette(Canvas canvas, Layout layout, List<Instrument> palette) {
        buttons.panel(
                canvas,
                new Box(
                        0,
                        layout.status().y(),
                        layout.width(),
                        layout.height() - layout.status().y()),
                0,
                Palette.PANEL);
        for (int i = 0; i < palette.size(); i++) {
            int place = i;
            Instrument instrument = palette.get(i);
            boolean on = stage.gestures.tool() == i;
            buttons.add(
                    canvas,
                    new Button(
                            instrument.name(),
                            instrument.help(),
                            layout.tile(i),
                            on ? Button.Style.ON : Button.Style.PLAIN,
                            () -> onLevel(() -> stage.gestures.takeTool(place))),
                    (surface, box, ink) -> {
                        Box inner = box.grow(on ? -3 : -1.5f);
                        surface.rect(inner.x(), inner.y(), inner.width(), inner.height(), 8, Palette.NIGHT);
                        instrument.paint(surface, inner);
                    });
        }
    }

    /** The verdict floats over the level. Pressing it does what it asks for. */
    void verdict(Canvas canvas, Layout layout, String words) {
        Box room = layout.stage();
        boolean wrong = !check.problems().isEmpty() || document.work().state() == Work.State.UNREADABLE;
        int color = wrong ? Palette.ALARM : check.proof() == Check.Proof.WINS ? Palette.GO : Palette.MUTED;
        float width = Math.min(room.width() - 16, canvas.textWidth(words, 14) + 30);
        Box pill = new Box(room.centerX() - width / 2, room.y() + 6, width, 32);
        canvas.rect(pill.x(), pill.y(), pill.width(), pill.height(), 16, Palette.fade(Palette.NIGHT, 0.88f));
        Buttons.Face face = (on, box, ink) -> Buttons.caption(
                on,
                words,
                new Box(box.x() + 10, box.y(), box.width() - 20, box.height()),
                14,
                Canvas.Align.CENTER,
                color);
        List<Part> atFault = check.problems().stream()
                .map(Problem::part)
                .filter(Objects::nonNull)
                .toList();
        if (atFault.isEmpty()) {
            face.paint(canvas, pill, color);
        } else {
            buttons.add(
                    canvas,
                    new Button(
                            words,
                            "",
                            pill,
                            Button.Style.FLAT,
                            () -> show(atFault.get(problemsShown++ % atFault.size()))),
                    face);
        }
    }

    private void show(Part part) {
        Box box = part.box();
        document.choose(Set.of(part));
        if (!stage.view.seen().contains(box.centerX(), box.centerY())) {
            stage.view.lookAt(box.centerX(), box.centerY());
        }
    }

    /** For a choice whose next step is on the level. */
    private void onLevel(Runnable choice) {
        choice.run();
        buttons.focus(false);
        sheet.open(false);
    }

    private void add(Canvas canvas, Box box, Command command) {
        buttons.add(
                canvas,
                new Button(
                        command.name(),
                        command.help(),
                        box,
                        command.on() ? Button.Style.ON : Button.Style.PLAIN,
                        command.action()),
                Buttons.icon(command.icon()));
    }

    private String key(Bind bind) {
        return controls.touches() ? "" : controls.label(bind);
    }

    private String shortcut(String letter, @Nullable Bind onPad) {
        if (controls.kind() == Device.Kind.GAMEPAD) {
            return onPad == null ? "" : key(onPad);
        }
        return controls.touches() ? "" : "Ctrl+" + letter;
    }
}
