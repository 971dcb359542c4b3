package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.tree.Value;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Preferences;
import proofplay.view.Ticker;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Review;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Navigation.Box;

/** Makes boards, while their locked links run. */
final class SynapseWorkbench implements Workbench {

    /** A new flow begins so many ticks in, so that an edit does not send every heart back to its emitter. */
    private static final int HEAD_START = 8 * Flow.PULSE;

    private final Preferences preferences;
    private final Ticker ticker = new Ticker(1 / LiveBoard.TICK_SECONDS);
    private @Nullable Flow flow;
    private @Nullable Review review;

    SynapseWorkbench(Preferences preferences) {
        this.preferences = preferences;
    }

    @Override
    public int grid() {
        return 1;
    }

    @Override
    public Sketch start() {
        return new BoardSketch(SynapseLevel.unchecked(
                7,
                5,
                OptionalInt.empty(),
                List.of(),
                List.of(
                        new Node("emitter1", NodeType.EMITTER, new Slot(1, 2), Charge.POSITIVE, 0, 1, true),
                        new Node("bulb1", NodeType.BULB, new Slot(5, 2), Charge.POSITIVE, 1, 0, true)),
                List.of()));
    }

    @Override
    public Sketch read(Value file) {
        return new BoardSketch(SynapseLevel.unchecked(file));
    }

    @Override
    public List<Tool> tools(Sketch sketch) {
        List<Tool> tools = new ArrayList<>();
        for (NodeType type : NodeType.values()) {
            for (Charge charge : type.isCharged() ? List.of(Charge.values()) : List.of(Charge.POSITIVE)) {
                Node sample =
                        new Node("", type, new Slot(0, 0), charge, type.defaultInputs(), type.defaultOutputs(), false);
                String about = Explanations.about(sample);
                tools.add(new Tool(
                        Explanations.name(type, charge),
                        about.substring(about.indexOf(':') + 1).strip(),
                        (canvas, tile) -> new Glyphs(
                                        canvas, inks(), tile.centerX(), tile.centerY(), tile.width() * 0.3f)
                                .bare(sample, false),
                        Tool.Stroke.PAINT,
                        (on, from, to) -> ((BoardSketch) on).withNode(type, charge, slot(to))));
            }
        }
        tools.add(new Tool(
                tr("Wall"),
                tr("Drag to paint walls. No node stands on one, and no link passes it."),
                (canvas, tile) -> painter(canvas, new BoardLayout(tile.x(), tile.y(), tile.width()))
                        .wall(new Slot(0, 0)),
                Tool.Stroke.PAINT,
                (on, from, to) -> ((BoardSketch) on).withWall(slot(to))));
        tools.add(new Tool(
                tr("Locked link"),
                tr("Drag from one node to another. Players cannot remove it; drawing it again does."),
                (canvas, tile) -> painter(
                                canvas,
                                new BoardLayout(
                                        tile.x() - 0.55f * tile.width(),
                                        tile.y() - 0.55f * tile.width(),
                                        tile.width() * 2.1f))
                        .sampleLink(),
                Tool.Stroke.JOIN,
                (on, from, to) -> ((BoardSketch) on).linking(slot(from), slot(to))));
        return tools;
    }

    /** What a smaller board has left outside stays within reach. */
    @Override
    public Framing framing(Sketch sketch) {
        SynapseLevel board = ((BoardSketch) sketch).board;
        int width = board.width();
        int height = board.height();
        for (Slot slot : BoardSketch.slotsIn(sketch.parts())) {
            width = Math.max(width, Math.min(SynapseLevel.MAX_SIDE, slot.x() + 1));
            height = Math.max(height, Math.min(SynapseLevel.MAX_SIDE, slot.y() + 1));
        }
        float headroom = 0.14f * height;
        return new Framing(
                new Box(-0.5f, -0.5f, width, height),
                new Box(-0.5f, -0.5f - headroom, width, height + headroom),
                1.3f * width,
                BoardLayout.LARGEST_CELL);
    }

    @Override
    public void update(float seconds) {
        for (int due = ticker.advance(seconds); due > 0 && flow != null; due--) {
            flow.step();
        }
    }

    @Override
    public void show(@Nullable Review found) {
        review = found;
    }

    @Override
    public void paint(Canvas canvas, Viewport view, Sketch sketch, @Nullable Spot hand) {
        BoardSketch board = (BoardSketch) sketch;
        BoardPainter painter = painter(canvas, new BoardLayout(view.screenX(-0.5f), view.screenY(-0.5f), view.scale()));
        painter.paint(running(board.faults().running()), ticker.phase());
        for (Problem problem : board.problems()) {
            if (problem.part() instanceof BoardPart.Locked link) {
                painter.line(link.from(), link.to(), 0.04f, Palette.MUTED);
                painter.arrow(link.from(), link.to(), 0.08f, Palette.MUTED);
            } else if (problem.part() instanceof BoardPart.Wall wall) {
                painter.wall(wall.at());
            } else if (problem.part() instanceof BoardPart.Placed placed) {
                painter.glyphs(
                                view.screenX(placed.node().at().x()),
                                view.screenY(placed.node().at().y()),
                                BoardPainter.NODE_RADIUS)
                        .node(placed.node(), false);
            }
        }
        if (review != null) {
            new ReviewPainter(painter, view.area(), review).paint();
        }
    }

    private Flow running(Position position) {
        if (flow == null || !flow.position().equals(position)) {
            int ticks = HEAD_START + (flow == null ? 0 : flow.tick() % Flow.PULSE);
            flow = new Flow(position);
            while (flow.tick() < ticks && !position.links().isEmpty()) {
                flow.step();
            }
        }
        return flow;
    }

    private BoardPainter painter(Canvas canvas, BoardLayout layout) {
        return new BoardPainter(canvas, layout, inks(), node -> BoardPainter.AT_REST, !preferences.reducedMotion());
    }

    private Inks inks() {
        return preferences.colorBlind() ? Inks.COLOR_BLIND : Inks.USUAL;
    }

    private static Slot slot(Spot spot) {
        return new Slot(spot.x(), spot.y());
    }
}
