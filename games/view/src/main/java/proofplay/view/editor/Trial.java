package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.view.Canvas;
import proofplay.view.Driver;
import proofplay.view.Icon;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.Choice;
import proofplay.view.menu.Ending;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Rebinding;
import proofplay.view.menu.Round;

/** The level being played or watched within the editor, under a bar that leads back. */
final class Trial {
    private static final float CARD = 560;

    private final Round round;
    private final Inputs inputs;
    private final Controls controls;
    private final Buttons buttons;
    private final List<Bind> onScreen;
    private final Set<Choice> possible;
    private final Function<Play.Outcome, String> ended;
    private final Consumer<Choice> leave;
    private Play.@Nullable Outcome seen;
    private @Nullable Ending ending;
    private String note = "";
    private float age;

    /** {@code ended} hears of each outcome, and gives a sentence for its card. {@code leave} gets Edit and Publish. */
    Trial(
            Round round,
            Inputs inputs,
            Set<Choice> possible,
            Function<Play.Outcome, String> ended,
            Consumer<Choice> leave) {
        this.round = round;
        this.inputs = inputs;
        this.possible = possible;
        this.ended = ended;
        this.leave = leave;
        controls = Controls.all(inputs);
        buttons = new Buttons(inputs);
        onScreen = Looks.of(round.level().game()).onScreen();
    }

    List<Button> buttons() {
        return buttons.targets();
    }

    boolean isUrgent() {
        return round.isUrgent();
    }

    String heading() {
        return ending != null ? ending.heading() : round.isWatched() ? tr("Watching") : tr("Testing");
    }

    String says() {
        return ending == null ? heading() : Figures.join(ending.heading(), ending.figures(), note);
    }

    /** Every bind that may do something here. */
    List<Bind> binds() {
        List<Bind> binds = Rebinding.inPlay(Looks.of(round.level().game()), false);
        binds.addAll(List.of(EditorBinds.TEST, Driver.SLOWER, Driver.FASTER, Driver.FREEZE));
        binds.addAll(Navigation.BINDS);
        return binds;
    }

    List<Bind> onScreen() {
        return round.isWatched() || ending != null ? List.of() : onScreen;
    }

    void update(float seconds) {
        age += seconds;
        round.driver().update(seconds);
        Play.Outcome outcome = round.driver().play().outcome().orElse(null);
        if (outcome != null && seen == null) {
            ending = round.ending(outcome, possible);
            note = ended.apply(outcome);
            age = outcome instanceof Play.Win ? 0 : Ending.DEAF_SECONDS;
            buttons.focusFirst();
        } else if (outcome == null) {
            dismiss();
        }
        seen = outcome;
    }

    void pressed(Device device, Control control) {
        if (controls.presses(device, control, EditorBinds.TEST) || controls.presses(device, control, Driver.PAUSE)) {
            leave.accept(Choice.EDIT);
        } else if (ending == null || controls.presses(device, control, Driver.RESTART)) {
            round.driver().pressed(device, control);
        } else if (age >= Ending.DEAF_SECONDS) {
            buttons.navigate(device, control);
        }
    }

    void released(Device device, Control control) {
        round.driver().released(device, control);
    }

    void shortcut(Shortcut shortcut) {
        round.driver().shortcut(shortcut);
    }

    void pointer(PointerEvent event) {
        boolean onButtons = event.phase() == PointerEvent.Phase.DOWN && buttons.covers(event.x(), event.y());
        buttons.pointer(event);
        if (event.phase() == PointerEvent.Phase.DOWN && !onButtons && round.retriesAtAnyPress()) {
            choose(Choice.TRY_AGAIN);
        } else if (!onButtons) {
            round.driver().pointer(event);
        }
    }

    void draw(Canvas canvas) {
        Driver driver = round.driver();
        driver.play().draw(canvas);
        buttons.clear();
        float right = canvas.width() - 8;
        boolean narrow = canvas.width() < CARD;
        // In the place of the button that began the test.
        Box back = new Box(right - (narrow ? 44 : 116), 10, narrow ? 44 : 116, 44);
        buttons.add(
                canvas,
                new Button(
                        Choice.EDIT.label(),
                        "",
                        back,
                        ending == null ? Button.Style.PRIMARY : Button.Style.PLAIN,
                        () -> leave.accept(Choice.EDIT)),
                narrow ? Buttons.icon(Icon.EDIT) : Buttons.both(Icon.EDIT, Choice.EDIT.label()));
        float x = back.x() - 6;
        for (Bind bind :
                List.of(Driver.RESTART, Driver.REDO, Driver.UNDO, Driver.FASTER, Driver.SLOWER, Driver.FREEZE)) {
            if (driver.offers(bind)) {
                x -= 48;
                buttons.add(
                        canvas,
                        new Button(
                                tr(bind.name()),
                                "",
                                new Box(x, 10, 44, 44),
                                Button.Style.PLAIN,
                                () -> driver.perform(bind)),
                        Buttons.icon(driver.icon(bind)));
            }
        }
        String way = controls.touches() ? "" : tr("{0} edits", controls.label(EditorBinds.TEST));
        String state = Figures.join(
                round.isWatched() ? tr("Watching") : tr("Testing"),
                driver.speed() == 1 ? "" : Figures.speed(driver.speed()),
                way);
        Box plate = new Box(8, 16, Math.min(x - 16, canvas.textWidth(state, 15) + 28), 32);
        canvas.rect(plate.x(), plate.y(), plate.width(), plate.height(), 16, Palette.fade(Palette.PANEL, 0.85f));
        Buttons.caption(canvas, state, plate.grow(-4), 15, Canvas.Align.CENTER, Palette.TEXT);
        if (ending != null) {
            card(canvas, ending);
        }
        if (inputs.lastUsed().kind() != Device.Kind.POINTER) {
            buttons.paintFocus(canvas);
        }
    }

    private void card(Canvas canvas, Ending end) {
        float width = Math.min(CARD, canvas.width() - 24);
        Box card = new Box((canvas.width() - width) / 2, canvas.height() - 184, width, 168);
        buttons.panel(canvas, card.grow(2), 20, Palette.RAISED);
        canvas.rect(card.x(), card.y(), card.width(), card.height(), 18, Palette.PANEL);
        Buttons.caption(
                canvas,
                end.heading(),
                new Box(card.x() + 12, card.y() + 10, width - 24, 34),
                24,
                Canvas.Align.CENTER,
                Palette.TEXT);
        Buttons.caption(
                canvas,
                end.figures(),
                new Box(card.x() + 12, card.y() + 46, width - 24, 22),
                17,
                Canvas.Align.CENTER,
                Palette.AMBER);
        Buttons.caption(
                canvas,
                note,
                new Box(card.x() + 12, card.y() + 70, width - 24, 34),
                15,
                Canvas.Align.CENTER,
                Palette.MUTED);
        float wide = (width - 16) / end.choices().size();
        for (int i = 0; i < end.choices().size(); i++) {
            Choice choice = end.choices().get(i);
            buttons.add(
                    canvas,
                    new Button(
                            choice.label(),
                            "",
                            new Box(card.x() + 12 + i * wide, card.bottom() - 56, wide - 8, 44),
                            i == 0 ? Button.Style.PRIMARY : Button.Style.PLAIN,
                            () -> choose(choice)),
                    Buttons.words(choice.label()));
        }
    }

    private void choose(Choice choice) {
        dismiss();
        round.choose(choice);
        if (choice == Choice.EDIT || choice == Choice.PUBLISH) {
            leave.accept(choice);
        }
    }

    private void dismiss() {
        ending = null;
        buttons.focus(false);
    }
}
