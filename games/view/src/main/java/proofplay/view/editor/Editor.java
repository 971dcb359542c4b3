package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Session;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Drafts;
import proofplay.view.edit.Change;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;

/** Edits one draft. A front end passes it time and input, and has it drawn each frame, all on one thread. No edit waits for a server. */
public final class Editor implements Inputs.Listener {
    /** A longer frame is taken as this long, so that a stall does not fling the view. */
    private static final float LONGEST_FRAME = 0.2f;

    private final Autosave autosave;
    private final Host host;
    private final Controls controls;
    private final Status status;
    private final Document document;
    private final Check check;
    private final Advice advice;
    private final Actions actions;
    private final Stage stage;
    private final Buttons buttons;
    private final Sheet sheet;
    private final Overview overview;
    private final Chrome chrome;
    private String help = "";

    /** {@code game} is that of a blank draft; any other names its own. */
    public Editor(Game game, Draft draft, Drafts drafts, Inputs inputs, Session session, Host host) {
        this.host = host;
        autosave = drafts.autosave(drafts.withUnsentWork(draft));
        controls = session.controls();
        status = new Status(controls);
        document = new Document(game, autosave, drafts.server(), session.preferences(), status::refuse);
        check = new Check(document);
        advice = new Advice(document, check, drafts.server());
        actions = new Actions(document, check, advice, autosave, drafts.server(), inputs, session, host, status);
        stage = new Stage(document, session, status::refuse, actions::test);
        buttons = new Buttons(inputs);
        sheet = new Sheet(document, advice, buttons, host, actions::watch);
        overview = new Overview(stage.view);
        chrome = new Chrome(document, check, stage, actions, buttons, sheet, host, controls);
    }

    /** The files as they stand, for a tab of text. {@code level} is null unless it is as someone typed it; {@code tree} and {@code yaml} give it then. */
    public record Files(
            @Nullable String level,
            Supplier<Map<String, Object>> tree,
            Supplier<String> yaml,
            String solution,
            List<String> errors) {}

    public Game game() {
        return document.work().game();
    }

    public Autosave autosave() {
        return autosave;
    }

    /** What a window or a page is called. */
    public String title() {
        return actions.trial()
                .map(Trial::heading)
                .orElse(tr("Editing {0}", document.work().details().shownTitle()));
    }

    /** What the level amounts to, or how its test ended, for a screen reader. */
    public String verdict() {
        return actions.trial()
                .map(Trial::says)
                .orElseGet(() ->
                        status.verdict(document, check, advice, host.textTab().isPresent()));
    }

    /** The line of help as last drawn, for a screen reader. */
    public String help() {
        return help;
    }

    /** The solver's sentences, for a screen reader. */
    public List<String> advice() {
        return advice.isPresent() ? advice.sentences() : List.of();
    }

    /** As last drawn. */
    public List<Button> buttons() {
        return List.copyOf(actions.trial().map(Trial::buttons).orElse(buttons.targets()));
    }

    /** The game's binds that need a button on a touch screen now. */
    public List<Bind> onScreen() {
        return actions.trial().map(Trial::onScreen).orElse(List.of());
    }

    /** Where the level was last drawn. */
    public Viewport viewport() {
        return stage.view;
    }

    /** Whether a key does anything now. A browser keeps the others. */
    public boolean uses(Device keyboard, Key key) {
        return EditorBinds.DIGITS.contains(key)
                || actions.trial().map(Trial::binds).orElse(EditorBinds.ALL).stream()
                        .anyMatch(bind -> controls.presses(keyboard, key, bind));
    }

    public void showMenu() {
        actions.menu();
    }

    /** Whether the canvas shows what the files say. */
    public boolean isDrawn() {
        return document.isDrawn();
    }

    /** A value that is the same for as long as {@link #files} are. */
    public Object revision() {
        return document.work();
    }

    public Files files() {
        Work work = document.work();
        return new Files(
                work.typed(),
                work::tree,
                work::yaml,
                work.solutionText(),
                work.typed() == null
                        ? check.problems().stream()
                                .map(Problem::words)
                                .distinct()
                                .toList()
                        : work.errors());
    }

    /** Takes both files as typed. They are saved at once, and drawn once they have been read. */
    public void type(String level, String solution) {
        actions.edit();
        stage.gestures.cancel();
        document.type(level, solution);
    }

    /** The author's attention is elsewhere: the work is kept, and a test against the clock ends. */
    public void interrupt() {
        autosave.suspend();
        actions.trial().filter(Trial::isUrgent).ifPresent(trial -> actions.edit());
    }

    public void update(float seconds) {
        float step = Math.min(seconds, LONGEST_FRAME);
        // Writing a large level out would be felt in the middle of a drag.
        autosave.update(stage.isDragging() ? 0 : seconds);
        actions.trial().ifPresentOrElse(trial -> trial.update(seconds), () -> {
            document.update(seconds);
            stage.update(step);
            check.update(stage.isDragging() ? 0 : seconds);
            advice.update();
            status.update(seconds);
            document.work().bench().update(step);
        });
    }

    public void draw(Canvas canvas) {
        actions.trial().ifPresentOrElse(trial -> trial.draw(canvas), () -> drawLevel(canvas));
    }

    @Override
    public void pressed(Device device, Control control) {
        if (device.kind() != Device.Kind.POINTER) {
            actions.trial().ifPresentOrElse(trial -> trial.pressed(device, control), () -> press(device, control));
        }
    }

    @Override
    public void released(Device device, Control control) {
        actions.trial().ifPresent(trial -> trial.released(device, control));
        bindOf(device, control).ifPresent(stage::release);
    }

    @Override
    public void pointer(PointerEvent event) {
        actions.trial().ifPresentOrElse(trial -> trial.pointer(event), () -> {
            boolean clear = !buttons.covers(event.x(), event.y());
            if (event.phase() == PointerEvent.Phase.DOWN) {
                buttons.focus(false);
                status.refuse("");
            }
            overview.pointer(event);
            stage.pointer(event, clear);
            buttons.pointer(event);
        });
    }

    @Override
    public void shortcut(Shortcut shortcut) {
        actions.trial().ifPresentOrElse(trial -> trial.shortcut(shortcut), () -> {
            stage.gestures.cancel();
            switch (shortcut) {
                case UNDO -> document.undo();
                case REDO -> document.redo();
                case COPY -> document.copy();
                case PASTE -> stage.gestures.pasteHere();
                case SELECT_ALL ->
                    document.choose(new LinkedHashSet<>(document.sketch().parts()));
                case CUT -> {
                    document.copy();
                    document.apply(Change.to(
                            document.chosen().isEmpty()
                                    ? document.sketch()
                                    : document.sketch().without(document.chosen())));
                }
            }
        });
    }

    private void press(Device device, Control control) {
        Bind bind = bindOf(device, control).orElse(null);
        status.refuse("");
        if (EditorBinds.BUTTONS.equals(bind) || (EditorBinds.CANCEL.equals(bind) && buttons.hasFocus())) {
            stage.gestures.cancel();
            buttons.focus(!buttons.hasFocus());
        } else if (buttons.hasFocus() && buttons.navigates(device, control)) {
            buttons.navigate(device, control);
        } else if (bind != null) {
            perform(bind);
        } else if (control instanceof Key key && EditorBinds.DIGITS.contains(key)) {
            stage.gestures.takeTool(EditorBinds.DIGITS.indexOf(key));
        }
    }

    private void perform(Bind bind) {
        if (bind.equals(EditorBinds.TEST)) {
            stage.gestures.cancel();
            boolean here = controls.held(EditorBinds.ADD)
                    && stage.hand.isPresent()
                    && document.work().bench().startsAnywhere();
            actions.test(here ? stage.hand.spot() : null);
        } else if (bind.equals(EditorBinds.UNDO) || bind.equals(EditorBinds.REDO)) {
            shortcut(bind.equals(EditorBinds.UNDO) ? Shortcut.UNDO : Shortcut.REDO);
        } else if (!bind.equals(EditorBinds.CANCEL)) {
            stage.press(bind);
        } else if (!stage.gestures.letGo()) {
            actions.menu();
        }
    }

    private Optional<Bind> bindOf(Device device, Control control) {
        return EditorBinds.ALL.stream()
                .filter(bind -> controls.presses(device, control, bind))
                .findFirst();
    }

    private void drawLevel(Canvas canvas) {
        Work work = document.work();
        List<Instrument> palette = Instrument.palette(work);
        Optional<Tool.Picture> strip = work.bench().overview(stage.gestures.sketch());
        Layout layout = new Layout(canvas.width(), canvas.height(), palette.size(), strip.isPresent(), sheet.isOpen());
        stage.view.frame(layout.stage(), work.bench().framing(work.sketch()));
        Box open = layout.stage();
        canvas.within(
                open.x() - 1,
                open.y() - 1,
                open.width() + 2,
                layout.status().y() - open.y() + 2,
                () -> new StagePainter(canvas, stage, document).paint(check.problems()));
        if (work.state() == Work.State.UNREADABLE) {
            canvas.rect(0, 0, canvas.width(), canvas.height(), 0, Palette.fade(Palette.NIGHT, 0.8f));
            Buttons.caption(
                    canvas, work.errors().get(0), layout.stage().grow(-16), 16, Canvas.Align.CENTER, Palette.TEXT);
        }
        buttons.clear();
        sheet.open(layout.isNarrow() && sheet.isOpen());
        overview.hide();
        chrome.verdict(canvas, layout, verdict());
        strip.ifPresent(picture -> {
            buttons.panel(canvas, layout.overview(), 0, Palette.PANEL);
            overview.paint(canvas, layout.overview(), picture, check.problems());
        });
        chrome.topBar(canvas, layout, autosave.status());
        chrome.rail(canvas, layout);
        chrome.palette(canvas, layout, work.hasPieces() ? palette : List.of());
        if (layout.showsSheet()) {
            sheet.paint(canvas, layout.sheet());
        }
        help = status.help(stage, buttons, work.hasPieces());
        Box line = layout.status();
        Buttons.caption(
                canvas,
                help,
                new Box(10, line.y(), line.width() - 20, line.height()),
                14,
                Canvas.Align.CENTER,
                status.isRefusing() ? Palette.ALARM : Palette.MUTED);
        buttons.paintFocus(canvas);
    }
}
