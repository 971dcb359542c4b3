package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Sketch;

/** A board in the editor. */
final class BoardSketch implements Sketch {
    final SynapseLevel board;

    private final List<Part> parts = new ArrayList<>();
    private @Nullable BoardFaults faults;

    BoardSketch(SynapseLevel board) {
        this.board = board;
        board.links().forEach(link -> locked(link).ifPresent(parts::add));
        board.walls().forEach(wall -> parts.add(new BoardPart.Wall(wall)));
        board.nodes().forEach(node -> parts.add(new BoardPart.Placed(node)));
    }

    BoardFaults faults() {
        if (faults == null) {
            faults = new BoardFaults(this);
        }
        return faults;
    }

    /** Empty if it names a node that is not there. */
    Optional<Part> locked(Link link) {
        int source = board.indexOf(link.source());
        int target = board.indexOf(link.target());
        return source < 0 || target < 0
                ? Optional.empty()
                : Optional.of(new BoardPart.Locked(
                        link,
                        board.nodes().get(source).at(),
                        board.nodes().get(target).at()));
    }

    @Override
    public Map<String, Object> content() {
        return board.content();
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<Problem> problems() {
        return faults().problems();
    }

    /** A lone node that is taken to another changes places with it. */
    @Override
    public Change move(Set<Part> moved, int dx, int dy) {
        List<Node> taken = nodesIn(moved);
        UnaryOperator<Slot> shift = slot -> new Slot(slot.x() + dx, slot.y() + dy);
        Node lone = moved.size() == 1 && taken.size() == 1 ? taken.get(0) : null;
        List<Node> nodes = board.nodes().stream()
                .map(node -> moved.contains(new BoardPart.Placed(node))
                        ? node.placed(shift.apply(node.at()), node.fixed())
                        : lone != null && node.at().equals(shift.apply(lone.at()))
                                ? node.placed(lone.at(), node.fixed())
                                : node)
                .toList();
        List<Slot> walls = board.walls().stream()
                .map(wall -> moved.contains(new BoardPart.Wall(wall)) ? shift.apply(wall) : wall)
                .toList();
        return with(walls, nodes, board.links())
                .arrived(slotsIn(moved).stream().map(shift).collect(Collectors.toSet()));
    }

    /** The links between copied nodes come along. */
    @Override
    public Change paste(Sketch source, Set<Part> copied, int dx, int dy) {
        List<Node> nodes = new ArrayList<>(board.nodes());
        List<Slot> walls = new ArrayList<>(board.walls());
        List<Link> links = new ArrayList<>(board.links());
        Map<String, String> names = new HashMap<>();
        Set<Slot> slots = new HashSet<>();
        for (Part part : copied) {
            if (part instanceof BoardPart.Wall wall) {
                walls.add(new Slot(wall.at().x() + dx, wall.at().y() + dy));
                slots.add(walls.get(walls.size() - 1));
            } else if (part instanceof BoardPart.Placed placed) {
                Node node = placed.node();
                Node copy = new Node(
                        freeName(node.type(), nodes),
                        node.type(),
                        new Slot(node.at().x() + dx, node.at().y() + dy),
                        node.charge(),
                        node.inputs(),
                        node.outputs(),
                        node.fixed());
                names.put(node.id(), copy.id());
                nodes.add(copy);
                slots.add(copy.at());
            }
        }
        for (Link link : ((BoardSketch) source).board.links()) {
            if (names.containsKey(link.source()) && names.containsKey(link.target())) {
                links.add(new Link(names.get(link.source()), names.get(link.target())));
            }
        }
        return with(walls, nodes, links).arrived(slots);
    }

    /** A node takes its links with it. */
    @Override
    public BoardSketch without(Set<Part> gone) {
        List<Node> nodes = board.nodes().stream()
                .filter(node -> !gone.contains(new BoardPart.Placed(node)))
                .toList();
        Set<String> left = nodes.stream().map(Node::id).collect(Collectors.toSet());
        return with(
                board.walls().stream()
                        .filter(wall -> !gone.contains(new BoardPart.Wall(wall)))
                        .toList(),
                nodes,
                board.links().stream()
                        .filter(link -> left.contains(link.source())
                                && left.contains(link.target())
                                && locked(link).filter(gone::contains).isEmpty())
                        .toList());
    }

    @Override
    public List<Setting> settings() {
        return new BoardSettings(this).ofBoard();
    }

    @Override
    public List<Setting> settings(Set<Part> chosen) {
        return new BoardSettings(this).ofNodes(nodesIn(chosen));
    }

    /** Emitters and bulbs start bolted down. */
    Change withNode(NodeType type, Charge charge, Slot slot) {
        List<Node> nodes = new ArrayList<>(board.nodes());
        nodes.add(new Node(
                freeName(type, nodes),
                type,
                slot,
                charge,
                type.defaultInputs(),
                type.defaultOutputs(),
                type.isCharged()));
        return with(board.walls(), nodes, board.links()).arrived(Set.of(slot));
    }

    Change withWall(Slot slot) {
        if (board.walls().contains(slot)) {
            return Change.to(this);
        }
        List<Slot> walls = new ArrayList<>(board.walls());
        walls.add(slot);
        Change change = with(walls, board.nodes(), board.links()).arrived(Set.of(slot));
        return change instanceof Change.Made made ? Change.to(made.sketch()) : change;
    }

    /** Links two nodes, or takes away the link that they have. */
    Change linking(Slot from, Slot to) {
        Node source = nodeAt(from).orElse(null);
        Node target = nodeAt(to).orElse(null);
        if (source == null || target == null || source.equals(target)) {
            return source == null ? new Change.Refused(tr("A link begins at a node.")) : Change.to(this);
        }
        List<Link> links = new ArrayList<>(board.links());
        Link link = new Link(source.id(), target.id());
        if (!links.remove(link)) {
            links.add(link);
        }
        return with(board.walls(), board.nodes(), links).arrived(Set.of());
    }

    BoardSketch with(List<Slot> walls, List<Node> nodes, List<Link> links) {
        return new BoardSketch(
                SynapseLevel.unchecked(board.width(), board.height(), board.reach(), walls, nodes, links));
    }

    /** Where a wall or a node stands. */
    static List<Slot> slotsIn(Collection<Part> parts) {
        return parts.stream()
                .filter(part -> !part.isLine())
                .map(part -> part instanceof BoardPart.Wall wall
                        ? wall.at()
                        : ((BoardPart.Placed) part).node().at())
                .toList();
    }

    /** This board with what is on these slots selected, unless some of that does not fit. */
    private Change arrived(Set<Slot> slots) {
        if (board.nodes().size() > SynapseLevel.MAX_NODES || board.links().size() > SynapseLevel.MAX_LINKS) {
            return new Change.Refused(
                    tr("A board has at most {0} nodes and {1} links.", SynapseLevel.MAX_NODES, SynapseLevel.MAX_LINKS));
        }
        if (!slots.stream().allMatch(board::contains)) {
            return new Change.Refused(tr("That is off the board. Its size is among the level's settings."));
        }
        List<Part> there = parts.stream()
                .filter(part ->
                        !part.isLine() && slots.contains(slotsIn(List.of(part)).get(0)))
                .toList();
        return there.size() > slots.size()
                ? new Change.Refused(tr("That slot is taken."))
                : new Change.Made(this, new LinkedHashSet<>(there));
    }

    private Optional<Node> nodeAt(Slot slot) {
        return board.nodes().stream().filter(node -> node.at().equals(slot)).findFirst();
    }

    private static List<Node> nodesIn(Set<Part> parts) {
        return parts.stream()
                .filter(BoardPart.Placed.class::isInstance)
                .map(part -> ((BoardPart.Placed) part).node())
                .toList();
    }

    private static String freeName(NodeType type, List<Node> nodes) {
        Set<String> taken = nodes.stream().map(Node::id).collect(Collectors.toSet());
        int number = 1;
        while (taken.contains(type.word() + number)) {
            number++;
        }
        return type.word() + number;
    }
}
