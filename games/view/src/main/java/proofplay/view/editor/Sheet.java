package proofplay.view.editor;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import proofplay.rules.LevelInfo;
import proofplay.rules.Solution;
import proofplay.view.Canvas;
import proofplay.view.Icon;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Setting;
import proofplay.view.input.Navigation.Box;

/** The side panel: the settings of the level or of the selection, or what the solver says. */
final class Sheet {
    private static final float ROW = 42;
    private static final float PAD = 10;
    private static final float VALUE = 164;
    private static final float STEP = 32;

    private enum Page {
        LEVEL,
        PIECE,
        SOLVER
    }

    private final Document document;
    private final Advice advice;
    private final Buttons buttons;
    private final Host host;
    private final Consumer<Solution> watch;
    private Page page = Page.LEVEL;
    private Set<Part> chosen = Set.of();
    private boolean open;

    Sheet(Document document, Advice advice, Buttons buttons, Host host, Consumer<Solution> watch) {
        this.document = document;
        this.advice = advice;
        this.buttons = buttons;
        this.host = host;
        this.watch = watch;
    }

    /** On a narrow canvas, whether it shows. */
    boolean isOpen() {
        return open;
    }

    void open(boolean shown) {
        open = shown;
    }

    void showAdvice() {
        page = Page.SOLVER;
        open = true;
    }

    void askTitle() {
        askDetail(
                tr("Title"),
                details().title(),
                LevelInfo.MAX_TITLE,
                text -> details().typed(text, details().description(), details().tagsAsText()));
    }

    void paint(Canvas canvas, Box box) {
        follow();
        buttons.panel(canvas, box, 0, Palette.PANEL);
        List<Page> pages = advice.isPresent() ? List.of(Page.values()) : List.of(Page.LEVEL, Page.PIECE);
        float wide = (box.width() - 2 * PAD + 6) / pages.size();
        for (Page each : pages) {
            String name = switch (each) {
                case LEVEL -> tr("Level");
                case PIECE -> tr("Selection");
                case SOLVER -> tr("Solver");
            };
            buttons.add(
                    canvas,
                    new Button(
                            name,
                            "",
                            new Box(box.x() + PAD + pages.indexOf(each) * wide, box.y() + 2, wide - 6, 34),
                            each == page ? Button.Style.ON : Button.Style.PLAIN,
                            each == Page.PIECE && chosen.isEmpty() ? null : () -> page = each),
                    Buttons.words(name));
        }
        Box room = new Box(box.x() + PAD, box.y() + 44, box.width() - 2 * PAD, box.height() - 48);
        if (page == Page.SOLVER) {
            advice(canvas, room);
        } else if (document.isDrawn()) {
            settings(canvas, room);
        }
    }

    /** The page follows the selection, unless that has nothing to set. */
    private void follow() {
        if (!document.chosen().equals(chosen)) {
            boolean bare = document.chosen().isEmpty()
                    || document.sketch().settings(document.chosen()).isEmpty();
            page = bare ? (page == Page.PIECE ? Page.LEVEL : page) : Page.PIECE;
        }
        chosen = document.chosen();
        page = page == Page.SOLVER && !advice.isPresent() ? Page.LEVEL : page;
    }

    private void settings(Canvas canvas, Box room) {
        List<Setting> settings = settings();
        int before = page == Page.LEVEL ? 3 : 1;
        float tall = Math.min(ROW, room.height() / (before + settings.size()));
        IntFunction<Box> row = index -> new Box(room.x(), room.y() + index * tall, room.width(), tall - 5);
        if (page == Page.LEVEL) {
            words(canvas, row);
        } else {
            String what = chosen.size() == 1
                    ? chosen.iterator().next().name()
                    : trn("{0} piece", "{0} pieces", chosen.size());
            Buttons.caption(canvas, what, row.apply(0), 17, Canvas.Align.LEFT, Palette.AMBER);
        }
        for (int i = 0; i < settings.size(); i++) {
            setting(canvas, row.apply(before + i), settings.get(i));
        }
    }

    private void words(Canvas canvas, IntFunction<Box> row) {
        Details now = details();
        field(canvas, row.apply(0), tr("Title"), now.shownTitle(), this::askTitle);
        field(
                canvas,
                row.apply(1),
                tr("Description"),
                now.description(),
                () -> askDetail(
                        tr("Description"),
                        now.description(),
                        LevelInfo.MAX_DESCRIPTION,
                        text -> now.typed(now.title(), text, now.tagsAsText())));
        field(
                canvas,
                row.apply(2),
                tr("Tags"),
                now.tagsAsText(),
                () -> askDetail(
                        tr("Tags, separated by commas"),
                        now.tagsAsText(),
                        Details.LONGEST_TAGS,
                        text -> now.typed(now.title(), now.description(), text)));
    }

    private void setting(Canvas canvas, Box row, Setting setting) {
        String name = setting.name();
        Runnable press = setting.typing() == null ? () -> step(name, 1) : () -> ask(name);
        if (setting.step() == null) {
            field(canvas, row, name, setting.shown(), press);
            return;
        }
        label(canvas, row, name);
        float left = row.right() - VALUE;
        buttons.add(
                canvas,
                new Button(
                        tr("{0}: previous", name),
                        setting.shown(),
                        new Box(left, row.y(), STEP, row.height()),
                        Button.Style.PLAIN,
                        () -> step(name, -1)),
                Buttons.icon(Icon.LESS));
        buttons.add(
                canvas,
                new Button(
                        name,
                        setting.shown(),
                        new Box(left + STEP + 4, row.y(), VALUE - 2 * STEP - 8, row.height()),
                        Button.Style.FLAT,
                        press),
                Buttons.words(setting.shown()));
        buttons.add(
                canvas,
                new Button(
                        tr("{0}: next", name),
                        setting.shown(),
                        new Box(row.right() - STEP, row.y(), STEP, row.height()),
                        Button.Style.PLAIN,
                        () -> step(name, 1)),
                Buttons.icon(Icon.MORE));
    }

    private void field(Canvas canvas, Box row, String name, String value, Runnable press) {
        label(canvas, row, name);
        buttons.add(
                canvas,
                new Button(
                        name,
                        "",
                        new Box(row.right() - VALUE, row.y(), VALUE, row.height()),
                        Button.Style.PLAIN,
                        press),
                Buttons.words(value.isEmpty() ? "…" : value));
    }

    private static void label(Canvas canvas, Box row, String name) {
        Buttons.caption(
                canvas,
                name,
                new Box(row.x(), row.y(), row.width() - VALUE - 6, row.height()),
                14,
                Canvas.Align.LEFT,
                Palette.MUTED);
    }

    private void advice(Canvas canvas, Box room) {
        float y = room.y();
        Solution win = advice.win().orElse(null);
        float bottom = room.bottom() - (win == null ? 0 : 2 * ROW);
        int color = Palette.AMBER;
        for (String sentence : advice.sentences()) {
            for (String line : Lines.wrap(canvas, sentence, 14, room.width(), (int) ((bottom - y) / 19))) {
                canvas.text(line, room.x(), y + 10, 14, Canvas.Align.LEFT, color);
                y += 19;
            }
            y += 8;
            color = Palette.TEXT;
        }
        if (win != null) {
            action(
                    canvas,
                    new Box(room.x(), bottom, room.width(), ROW - 5),
                    tr("Watch this solution"),
                    () -> watch.accept(win));
            action(
                    canvas,
                    new Box(room.x(), bottom + ROW, room.width(), ROW - 5),
                    tr("Use this solution"),
                    () -> document.prove(win));
        }
    }

    private void action(Canvas canvas, Box box, String name, Runnable action) {
        buttons.add(canvas, new Button(name, "", box, Button.Style.PLAIN, action), Buttons.words(name));
    }

    private List<Setting> settings() {
        return page == Page.LEVEL
                ? document.sketch().settings()
                : document.sketch().settings(document.chosen());
    }

    /** Looked up at the press, since two presses can fall between frames. */
    private Optional<Setting> find(String name) {
        return settings().stream()
                .filter(setting -> setting.name().equals(name))
                .findFirst();
    }

    private void step(String name, int by) {
        find(name).map(Setting::step).ifPresent(step -> document.apply(step.apply(by)));
    }

    private void ask(String name) {
        find(name)
                .map(Setting::typing)
                .ifPresent(typing -> host.ask(name, typing.text(), typing.longest(), text -> {
                    Change change = typing.typed().apply(text);
                    if (change instanceof Change.Refused refused) {
                        return Optional.of(refused.why());
                    }
                    document.apply(change);
                    return Optional.empty();
                }));
    }

    private void askDetail(String name, String text, int longest, Function<String, Details> typed) {
        host.ask(name, text, longest, answer -> document.describe(typed.apply(answer)));
    }

    private Details details() {
        return document.work().details();
    }
}
