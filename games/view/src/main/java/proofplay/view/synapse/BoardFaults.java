package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import proofplay.rules.Verdict;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Ruling;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.rules.synapse.Violation;
import proofplay.rules.tree.Value;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;

/** Finds what is wrong with a board, and the most of it that can run. */
final class BoardFaults {
    private final BoardSketch sketch;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Slot> walls = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Position running;

    BoardFaults(BoardSketch sketch) {
        this.sketch = sketch;
        checkPlaces();
        needs(NodeType.EMITTER, tr("Add an emitter, to send the hearts."));
        needs(NodeType.BULB, tr("Add a bulb, for the player to light."));
        running = checkLinks();
        if (problems.isEmpty() && running.verdict() instanceof Verdict.Solved) {
            List<Link> links = running.links();
            problems.add(new Problem(
                    tr("The locked links light every bulb. Leave something for the player."),
                    sketch.locked(links.get(links.size() - 1)).orElse(null)));
        }
    }

    List<Problem> problems() {
        return problems;
    }

    /** The start, without whatever is at fault. */
    Position running() {
        return running;
    }

    private void checkPlaces() {
        Set<Slot> taken = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Slot wall : sketch.board.walls()) {
            if (hasRoom(new BoardPart.Wall(wall), wall, taken)) {
                walls.add(wall);
            }
        }
        for (Node node : sketch.board.nodes()) {
            if (!names.add(node.id())) {
                problems.add(new Problem(tr("Another node has this name."), new BoardPart.Placed(node)));
            } else if (hasRoom(new BoardPart.Placed(node), node.at(), taken)) {
                nodes.add(node);
            }
        }
    }

    private boolean hasRoom(Part part, Slot slot, Set<Slot> taken) {
        boolean room = sketch.board.contains(slot) && taken.add(slot);
        if (!room) {
            problems.add(new Problem(
                    sketch.board.contains(slot) ? tr("That slot is taken.") : tr("This is off the board."), part));
        }
        return room;
    }

    private void needs(NodeType type, String words) {
        if (sketch.board.nodes().stream().noneMatch(node -> node.type() == type)) {
            problems.add(new Problem(words, null));
        }
    }

    private Position checkLinks() {
        SynapseLevel board = sketch.board;
        SynapseLevel bare =
                SynapseLevel.unchecked(board.width(), board.height(), board.reach(), walls, nodes, List.of());
        List<Link> links = new ArrayList<>(board.links());
        Ruling ruling = rule(bare, links);
        // Each round costs a pass over the board, so past this many faults the rest of the links stand still.
        for (int round = 1; ruling instanceof Violation violation; round++) {
            Link link = violation.links().get(0);
            Part part = sketch.locked(link).orElse(null);
            if (part == null) {
                problems.add(
                        new Problem(tr("A link names a node that is not there. Deleting any piece removes it."), null));
            } else if (violation.reason() != Violation.Reason.UNKNOWN_NODE) {
                problems.add(new Problem(Explanations.why(violation.reason(), board), part));
            }
            links.remove(links.lastIndexOf(link));
            ruling = rule(bare, round < Value.MAX_FLAWS ? links : List.of());
        }
        return (Position) ruling;
    }

    private static Ruling rule(SynapseLevel bare, List<Link> links) {
        return SynapseLevel.unchecked(bare.width(), bare.height(), bare.reach(), bare.walls(), bare.nodes(), links)
                .rule(SynapseSolution.UNTOUCHED);
    }
}
