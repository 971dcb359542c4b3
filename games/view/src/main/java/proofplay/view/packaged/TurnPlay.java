package proofplay.view.packaged;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.rules.packaged.Input;
import proofplay.rules.packaged.Moves;
import proofplay.rules.wasm.Export;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.edit.Marks;
import proofplay.view.edit.Spot;
import proofplay.view.input.Bind;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Repeater;

/** A turn-based game in play. Undoing replays the moves that are left, so a game needs no code for it. */
final class TurnPlay implements Play {
    private static final float PLANNED_STEP_SECONDS = 0.07f;

    private final Attempt attempt;
    private final Session session;
    private final PackagedBinds binds;
    private final Repeater repeater = new Repeater();
    private final List<Integer> made = new ArrayList<>();
    private final Deque<Integer> undone = new ArrayDeque<>();
    private final Deque<Integer> planned = new ArrayDeque<>();
    private Moves position;
    private Spot cursor = new Spot(0, 0);
    private boolean cursorShown;
    private @Nullable Moves suggestion;
    private @Nullable PointerEvent pressed;
    private boolean swiped;
    private float untilPlanned;

    TurnPlay(Attempt attempt, Session session) {
        this.attempt = attempt;
        this.session = session;
        binds = new PackagedBinds(attempt.manifest());
        position = moves();
    }

    @Override
    public void update(float seconds, float speed) {
        attempt.update(seconds);
        repeater.update(seconds, session.controls(), this::act);
        untilPlanned -= seconds;
        if (untilPlanned <= 0 && !planned.isEmpty()) {
            untilPlanned = PLANNED_STEP_SECONDS;
            if (!play(planned.removeFirst())) {
                planned.clear();
            }
        }
    }

    @Override
    public void draw(Canvas canvas) {
        attempt.draw(canvas, prompt(), attempt.caption());
        if (cursorShown) {
            mark(canvas, cursor, Palette.TEXT);
        }
        Moves hint = suggestion;
        if (hint != null
                && hint.length() > made.size()
                && input(hint.at(made.size())).aimed()) {
            mark(canvas, new Spot(Moves.x(hint.at(made.size())), Moves.y(hint.at(made.size()))), Palette.AMBER);
        }
    }

    @Override
    public void pointer(int player, PointerEvent event) {
        PointerEvent from = pressed;
        switch (event.phase()) {
            case DOWN -> {
                pressed = event;
                swiped = false;
            }
            case MOVE -> {
                if (from != null && Math.hypot(event.x() - from.x(), event.y() - from.y()) > swipeLength()) {
                    swipe(from, event);
                }
            }
            case UP -> {
                pressed = null;
                if (from != null && !swiped) {
                    tap(attempt.scene.placement().cell(event.x(), event.y()), event.button() != Pointer.Button.PRIMARY);
                }
            }
            case CANCEL -> pressed = null;
            case WHEEL -> {}
        }
    }

    @Override
    public void press(int player, Bind bind) {
        int input = binds.inputs().indexOf(bind);
        if (input < 0 || !input(input).aimed()) {
            repeater.start(bind);
        }
        act(bind);
    }

    @Override
    public boolean can(Command command) {
        return command == Command.REDO
                ? !undone.isEmpty() && !attempt.isOver()
                : !made.isEmpty() || (command == Command.RESTART && attempt.isOver());
    }

    /** A restart can be redone, move by move. */
    @Override
    public void perform(Command command) {
        planned.clear();
        if (command == Command.REDO) {
            play(undone.getFirst());
            return;
        }
        for (int kept = command == Command.UNDO ? made.size() - 1 : 0; made.size() > kept; ) {
            undone.push(made.remove(made.size() - 1));
        }
        attempt.restart(made);
        changed();
    }

    @Override
    public Optional<Outcome> outcome() {
        return attempt.outcome();
    }

    @Override
    public Optional<Solution> position() {
        return Optional.of(position);
    }

    @Override
    public void resume(Solution earlier) {
        Moves moves = (Moves) earlier;
        List<Integer> all =
                IntStream.range(0, moves.length()).mapToObj(moves::at).toList();
        made.clear();
        made.addAll(all.subList(0, attempt.restart(all)));
        changed();
    }

    @Override
    public void suggest(Solution next) {
        suggestion = (Moves) next;
    }

    @Override
    public String describe() {
        return made.size() + " moves";
    }

    private void act(Bind bind) {
        planned.clear();
        int way = binds.way(bind);
        int input = binds.inputs().indexOf(bind);
        if (way >= 0) {
            Spot next = new Spot(cursor.x() + (way % 2 == 0 ? way - 1 : 0), cursor.y() + (way % 2 == 1 ? way - 2 : 0));
            cursor = cursorShown && attempt.holds(next) ? next : cursor;
            cursorShown = true;
        } else if (input(input).aimed()) {
            cursorShown = true;
            play(Moves.of(input, cursor.x(), cursor.y()));
        } else {
            play(input);
        }
    }

    /** A finger that goes on makes one more move for each cell that it crosses. */
    private float swipeLength() {
        return swiped
                ? Math.max(PackagedBinds.SWIPE_PIXELS, attempt.scene.placement().scale())
                : PackagedBinds.SWIPE_PIXELS;
    }

    /** An aimed input is done once, at the cell where the swipe began. */
    private void swipe(PointerEvent from, PointerEvent to) {
        int input = binds.swiped(to.x() - from.x(), to.y() - from.y());
        if (input < 0) {
            return;
        }
        Spot cell = attempt.scene.placement().cell(from.x(), from.y());
        pressed = input(input).aimed() ? null : to;
        swiped = true;
        planned.clear();
        if (!input(input).aimed()) {
            play(input);
        } else if (attempt.holds(cell)) {
            cursor = cell;
            play(Moves.of(input, cell.x(), cell.y()));
        }
    }

    private void tap(Spot cell, boolean secondary) {
        List<Integer> aimed = binds.aimed();
        planned.clear();
        if (attempt.level.game().exports(Export.TAP) && !secondary) {
            planned.addAll(attempt.tap(cell));
        } else if (!aimed.isEmpty() && attempt.holds(cell)) {
            play(Moves.of(aimed.get(secondary && aimed.size() > 1 ? 1 : 0), cell.x(), cell.y()));
        }
        cursor = attempt.holds(cell) ? cell : cursor;
        cursorShown = aimed.size() > 1 && session.controls().touches();
    }

    private boolean play(int move) {
        if (made.size() == Moves.MOST || !attempt.step(move, () -> position.then(move))) {
            return false;
        }
        if (undone.isEmpty() || undone.pop() != move) {
            undone.clear();
        }
        made.add(move);
        changed();
        return true;
    }

    private void changed() {
        position = moves();
        suggestion = suggestion != null && suggestion.length() < made.size() ? suggestion : null;
    }

    private Moves moves() {
        return new Moves(
                attempt.level.game(), made.stream().mapToInt(Integer::intValue).toArray());
    }

    private String prompt() {
        if (!attempt.refusal().isEmpty()) {
            return attempt.refusal();
        }
        Moves hint = suggestion;
        if (hint != null) {
            return hint.length() > made.size()
                    ? tr(
                            "Hint: {0}",
                            Prompts.of(binds.inputs().get(Moves.input(hint.at(made.size()))), session.controls()))
                    : trn("Hint: undo {0} move.", "Hint: undo {0} moves.", made.size() - hint.length());
        }
        return made.isEmpty() ? Prompts.of(binds, session.controls()) : "";
    }

    private Input input(int move) {
        return attempt.manifest().inputs().get(Moves.input(move));
    }

    private void mark(Canvas canvas, Spot cell, int color) {
        Placement at = attempt.scene.placement();
        Marks.corners(canvas, at.x(cell.x() + 0.5f), at.y(cell.y() + 0.5f), at.scale() / 2, 3, color);
    }
}
