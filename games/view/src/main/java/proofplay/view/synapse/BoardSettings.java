package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Setting;

/** The settings of a board, and of its nodes. */
record BoardSettings(BoardSketch sketch) {
    List<Setting> ofBoard() {
        SynapseLevel board = sketch.board;
        int reach = board.reach().orElse(0);
        Setting longest = Setting.number(
                tr("Longest link"),
                reach,
                0,
                SynapseLevel.MAX_REACH,
                1,
                steps -> framed(board.width(), board.height(), steps));
        return List.of(
                Setting.number(
                        tr("Width"),
                        board.width(),
                        1,
                        SynapseLevel.MAX_SIDE,
                        1,
                        width -> framed(width, board.height(), reach)),
                Setting.number(
                        tr("Height"),
                        board.height(),
                        1,
                        SynapseLevel.MAX_SIDE,
                        1,
                        height -> framed(board.width(), height, reach)),
                reach == 0 ? longest.showing(tr("Any")) : longest);
    }

    /** Each shows the value of the first node that has it. */
    List<Setting> ofNodes(List<Node> nodes) {
        List<Setting> settings = new ArrayList<>();
        first(nodes, type -> true)
                .ifPresent(first -> settings.add(Setting.choice(
                        tr("The player"),
                        List.of(false, true),
                        first.fixed(),
                        fixed -> fixed ? tr("Cannot move it") : tr("Can move it"),
                        fixed -> changing(nodes, node -> node.placed(node.at(), fixed)))));
        first(nodes, NodeType::isCharged)
                .ifPresent(first -> settings.add(Setting.choice(
                        tr("Charge"),
                        List.of(Charge.values()),
                        first.charge(),
                        charge -> charge == Charge.POSITIVE ? tr("Heart") : tr("Anti-heart"),
                        charge -> changing(
                                nodes,
                                node -> node.type().isCharged()
                                        ? new Node(
                                                node.id(),
                                                node.type(),
                                                node.at(),
                                                charge,
                                                node.inputs(),
                                                node.outputs(),
                                                node.fixed())
                                        : node))));
        first(nodes, NodeType::isGate)
                .ifPresent(first -> settings.add(Setting.number(
                        tr("Inputs"),
                        first.inputs(),
                        2,
                        Node.MAX_INPUTS,
                        1,
                        inputs -> changing(
                                nodes,
                                node -> node.type().isGate() ? withPorts(node, inputs, node.outputs()) : node))));
        first(nodes, type -> type != NodeType.BULB)
                .ifPresent(first -> settings.add(Setting.number(
                        tr("Outputs"),
                        first.outputs(),
                        1,
                        Node.MAX_OUTPUTS,
                        1,
                        outputs -> changing(
                                nodes,
                                node -> node.type() == NodeType.BULB
                                        ? node
                                        : withPorts(node, node.inputs(), outputs)))));
        if (nodes.size() == 1) {
            settings.add(Setting.text(tr("Name"), nodes.get(0).id(), Node.MAX_ID, name -> renamed(nodes.get(0), name)));
        }
        return settings;
    }

    /** What no longer fits stays, and is marked, so that nothing is lost on the way to another size. */
    private Change framed(int width, int height, int reach) {
        SynapseLevel board = sketch.board;
        return Change.to(new BoardSketch(SynapseLevel.unchecked(
                width,
                height,
                reach == 0 ? OptionalInt.empty() : OptionalInt.of(reach),
                board.walls(),
                board.nodes(),
                board.links())));
    }

    private Change changing(List<Node> chosen, UnaryOperator<Node> change) {
        return replacing(chosen, change, sketch.board.links());
    }

    /** Links follow the node. */
    private Change renamed(Node old, String name) {
        if (name.isEmpty() || (!name.equals(old.id()) && sketch.board.indexOf(name) >= 0)) {
            return new Change.Refused(tr("Each node needs a name of its own."));
        }
        UnaryOperator<String> follow = id -> id.equals(old.id()) ? name : id;
        return replacing(
                List.of(old),
                node -> new Node(
                        name, node.type(), node.at(), node.charge(), node.inputs(), node.outputs(), node.fixed()),
                sketch.board.links().stream()
                        .map(link -> new Link(follow.apply(link.source()), follow.apply(link.target())))
                        .toList());
    }

    private Change replacing(List<Node> chosen, UnaryOperator<Node> change, List<Link> links) {
        Set<Part> changed = new LinkedHashSet<>();
        chosen.forEach(node -> changed.add(new BoardPart.Placed(change.apply(node))));
        return new Change.Made(
                sketch.with(
                        sketch.board.walls(),
                        sketch.board.nodes().stream()
                                .map(node -> chosen.contains(node) ? change.apply(node) : node)
                                .toList(),
                        links),
                changed);
    }

    private static Optional<Node> first(List<Node> nodes, Predicate<NodeType> has) {
        return nodes.stream().filter(node -> has.test(node.type())).findFirst();
    }

    private static Node withPorts(Node node, int inputs, int outputs) {
        return new Node(node.id(), node.type(), node.at(), node.charge(), inputs, outputs, node.fixed());
    }
}
