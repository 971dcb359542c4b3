package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Verdict;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Ruling;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Violation;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;

/** Synapse by pointer: drag a node onto a node to link, onto a free slot to move, and click a link to remove it. */
final class SynapsePlay implements Play {
    private static final float TICK_SECONDS = 0.3f;
    private static final float HINT_SECONDS = 4;
    private static final float CELEBRATION_SECONDS = 1;

    private final SynapseLevel level;
    private final Editing editing;
    private final Flow flow;
    private BoardLayout layout = new BoardLayout(0, 0, 1);
    private float phase;
    private float litSeconds;
    private float pointerX = -1;
    private float pointerY = -1;
    private int dragged = -1;
    private @Nullable Refusal refusal;
    private float refusalAge;

    private record Refusal(String hint, @Nullable Violation violation) {}

    SynapsePlay(SynapseLevel level) {
        this.level = level;
        editing = new Editing(level.start());
        flow = new Flow(editing.position());
    }

    @Override
    public void update(float seconds, float speed) {
        phase += Math.min(seconds, 1) / TICK_SECONDS;
        while (phase >= 1) {
            flow.step();
            phase--;
        }
        refusalAge += seconds;
        if (refusalAge > HINT_SECONDS) {
            refusal = null;
        }
        litSeconds = allLit() ? litSeconds + seconds : 0;
    }

    @Override
    public void press(int player, Bind bind) {}

    @Override
    public void pointer(int player, PointerEvent event) {
        pointerX = event.x();
        pointerY = event.y();
        Slot slot = layout.slotAt(pointerX, pointerY);
        switch (event.phase()) {
            case DOWN -> {
                int link = linkUnderPointer();
                dragged = link < 0 && event.button() == Pointer.Button.PRIMARY ? editing.nodeAt(slot) : -1;
                if (link >= 0 && editing.position().isLocked(link)) {
                    refuse(tr("That link is locked."), null);
                } else if (link >= 0) {
                    attempt(editing.unlink(link));
                }
            }
            case UP -> {
                if (dragged >= 0 && editing.nodeAt(slot) != dragged) {
                    attempt(editing.drop(dragged, slot));
                }
                dragged = -1;
            }
            case CANCEL -> dragged = -1;
            case MOVE, WHEEL -> {}
        }
    }

    @Override
    public boolean can(Command command) {
        return switch (command) {
            case UNDO -> editing.canUndo();
            case REDO -> editing.canRedo();
            case RESTART -> !editing.position().solution().equals(SynapseSolution.UNTOUCHED);
        };
    }

    @Override
    public void perform(Command command) {
        if (can(command)) {
            switch (command) {
                case UNDO -> editing.undo();
                case REDO -> editing.redo();
                case RESTART -> editing.accept(level.start());
            }
            changed();
        }
    }

    @Override
    public Optional<Outcome> outcome() {
        return litSeconds >= CELEBRATION_SECONDS && editing.position().verdict() instanceof Verdict.Solved solved
                ? Optional.of(new Win(editing.position().solution(), solved.metrics()))
                : Optional.empty();
    }

    @Override
    public void draw(Canvas canvas) {
        layout = BoardLayout.playing(level, canvas.width(), canvas.height());
        BoardPainter painter = new BoardPainter(canvas, layout);
        painter.paint(flow, phase);
        String hint = dragged >= 0 ? drawDrag(painter) : drawHover(painter);
        if (refusal != null && refusal.violation() != null) {
            point(painter, refusal.violation());
        }
        for (int node = 0; litSeconds > 0 && node < level.nodes().size(); node++) {
            Slot slot = editing.position().slot(node);
            if (flow.isLit(node) && litSeconds < CELEBRATION_SECONDS) {
                canvas.ring(
                        layout.x(slot),
                        layout.y(slot),
                        layout.cell() * (0.3f + 1.5f * litSeconds),
                        5,
                        Palette.fade(Palette.AMBER, 1 - litSeconds));
            }
        }
        float middle = canvas.width() / 2;
        drawLesson(canvas);
        canvas.text(
                refusal == null ? hint : refusal.hint(),
                middle,
                canvas.height() - 62,
                18,
                Canvas.Align.CENTER,
                refusal == null ? Palette.TEXT : Palette.ALARM);
        String counts = tr(
                "Moves {0}      Links {1}",
                editing.position().moves(),
                editing.position().solution().links().size());
        String reach = level.reach().isPresent()
                ? "      " + tr("Reach {0}", level.reach().getAsInt())
                : "";
        canvas.text(counts + reach, middle, canvas.height() - 28, 16, Canvas.Align.CENTER, Palette.MUTED);
    }

    /** Up to two lines of the description, broken at a space. */
    private void drawLesson(Canvas canvas) {
        String rest = level.info().description().replace('\n', ' ').replace('\t', ' ');
        int room = Math.max(20, (int) (canvas.width() / 10.5f));
        for (int line = 0; line < 2 && !rest.isEmpty(); line++) {
            int space = rest.lastIndexOf(' ', room);
            int end = rest.length() <= room ? rest.length() : space > 0 ? space : room;
            String more = line == 1 && end < rest.length() ? "…" : "";
            canvas.text(
                    rest.substring(0, end) + more,
                    canvas.width() / 2,
                    TOP_BAR + 16 + line * 24,
                    18,
                    Canvas.Align.CENTER,
                    Palette.MUTED);
            rest = rest.substring(end).strip();
        }
    }

    private String drawDrag(BoardPainter painter) {
        Slot from = editing.position().slot(dragged);
        Slot slot = layout.slotAt(pointerX, pointerY);
        for (int other = 0; other < level.nodes().size(); other++) {
            if (other != dragged && editing.drop(dragged, editing.position().slot(other)) instanceof Position) {
                painter.mark(editing.position().slot(other), Palette.fade(Palette.TEXT, 0.5f));
            }
        }
        if (slot.equals(from)) {
            return Hints.about(level.nodes().get(dragged));
        }
        Ruling ruling = editing.drop(dragged, slot);
        int color = ruling instanceof Violation ? Palette.ALARM : Palette.TEXT;
        if (editing.nodeAt(slot) >= 0 || level.nodes().get(dragged).fixed()) {
            painter.canvas()
                    .line(
                            layout.x(from),
                            layout.y(from),
                            pointerX,
                            pointerY,
                            layout.cell() * 0.04f,
                            Palette.fade(color, 0.8f));
        } else {
            painter.mark(slot, color);
            new Glyphs(painter.canvas(), pointerX, pointerY, layout.cell() * BoardPainter.NODE_RADIUS)
                    .node(level.nodes().get(dragged), false);
        }
        return ruling instanceof Violation violation ? Hints.why(violation.reason(), level) : "";
    }

    private String drawHover(BoardPainter painter) {
        Position position = editing.position();
        int link = linkUnderPointer();
        if (link >= 0) {
            painter.line(
                    position.slot(position.source(link)),
                    position.slot(position.target(link)),
                    0.13f,
                    Palette.fade(Palette.TEXT, 0.25f));
            return position.isLocked(link) ? tr("That link is locked.") : tr("Click to remove this link.");
        }
        int node = editing.nodeAt(layout.slotAt(pointerX, pointerY));
        if (node < 0) {
            return tr("Drag a node onto another to link them, or onto a free slot to move it.");
        }
        painter.mark(position.slot(node), Palette.fade(Palette.TEXT, 0.5f));
        return Hints.about(level.nodes().get(node));
    }

    private void point(BoardPainter painter, Violation violation) {
        int color = Palette.fade(Palette.ALARM, 1 - refusalAge / HINT_SECONDS);
        violation.slots().forEach(slot -> painter.mark(slot, color));
        for (Link link : violation.links()) {
            painter.line(
                    editing.position().slot(level.indexOf(link.source())),
                    editing.position().slot(level.indexOf(link.target())),
                    0.05f,
                    color);
        }
    }

    /** The link at the pointer, not counting the stretch under a node; or -1. */
    private int linkUnderPointer() {
        Position position = editing.position();
        for (int link = 0; link < position.links().size(); link++) {
            Slot from = position.slot(position.source(link));
            Slot to = position.slot(position.target(link));
            double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
            double x = (pointerX - layout.x(from)) / layout.cell();
            double y = (pointerY - layout.y(from)) / layout.cell();
            double along = (x * (to.x() - from.x()) + y * (to.y() - from.y())) / length;
            double aside = (x * (to.y() - from.y()) - y * (to.x() - from.x())) / length;
            if (Math.abs(aside) < 0.14
                    && along > BoardPainter.NODE_RADIUS
                    && along < length - BoardPainter.NODE_RADIUS) {
                return link;
            }
        }
        return -1;
    }

    private boolean allLit() {
        for (int node = 0; node < level.nodes().size(); node++) {
            if (level.nodes().get(node).type() == NodeType.BULB && !flow.isLit(node)) {
                return false;
            }
        }
        return true;
    }

    void attempt(Ruling ruling) {
        switch (ruling) {
            case Position position -> {
                editing.accept(position);
                changed();
            }
            case Violation violation -> refuse(Hints.why(violation.reason(), level), violation);
        }
    }

    private void refuse(String hint, @Nullable Violation violation) {
        refusal = new Refusal(hint, violation);
        refusalAge = 0;
    }

    private void changed() {
        flow.rewire(editing.position());
        refusal = null;
        litSeconds = 0;
        dragged = -1;
    }
}
