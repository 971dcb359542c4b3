package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proofplay.rules.Level;
import proofplay.rules.Metric;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.Texts;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Bind;

/** Synapse on screen. */
public final class SynapseLook implements Look {
    @Override
    public void picture(Level level, Canvas canvas) {
        still(new Flow(((SynapseLevel) level).start()), canvas);
    }

    /** An illegal solution is drawn as the start. */
    @Override
    public void picture(Level level, Solution solution, Canvas canvas) {
        SynapseLevel board = (SynapseLevel) level;
        Position end = board.rule((SynapseSolution) solution) instanceof Position legal ? legal : board.start();
        still(Flow.afterFirstWave(end), canvas);
    }

    private static void still(Flow flow, Canvas canvas) {
        SynapseLevel board = flow.position().level();
        float margin = canvas.height() / 14;
        new BoardPainter(canvas, BoardLayout.within(board, canvas.width(), canvas.height(), margin, margin))
                .paint(flow, 0.5f);
    }

    @Override
    public Play play(Level level, Session session) {
        return new SynapsePlay((SynapseLevel) level, session);
    }

    @Override
    public Play watch(Level level, Solution solution, Session session) {
        return new SynapseWatch((SynapseLevel) level, (SynapseSolution) solution, session);
    }

    @Override
    public Optional<Workbench> workbench(Preferences preferences) {
        return Optional.of(new SynapseWorkbench(preferences));
    }

    @Override
    public String tagline() {
        return Texts.tr("Link the nodes and light every bulb.");
    }

    @Override
    public String meaning(Metric metric) {
        return switch (metric.id()) {
            case "moves" -> tr("The nodes that end away from where they began.");
            case "links" -> tr("The links that the player made.");
            case "ticks" -> tr("How many steps the signals take to light the last bulb.");
            default -> "";
        };
    }

    @Override
    public List<String> sprites() {
        List<String> names = new ArrayList<>(List.of("wall", "node"));
        for (NodeType type : NodeType.values()) {
            if (type.isCharged()) {
                names.addAll(List.of(type.word() + "-positive", type.word() + "-negative"));
            } else {
                names.add(type.word());
            }
        }
        names.addAll(List.of("bulb-positive-lit", "bulb-negative-lit"));
        return names;
    }

    @Override
    public List<Bind> binds() {
        return SynapseBinds.ALL;
    }

    @Override
    public Set<Play.Command> commands() {
        return Set.of(Play.Command.values());
    }
}
