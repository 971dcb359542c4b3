package proofplay.web.editor.synapse;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.Synapse;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.web.parts.Words;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** A Synapse level's pieces, which need not make a valid level yet. Mutable; each edit works on a fresh one. */
final class Board {
    final List<Slot> walls = new ArrayList<>();
    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    int width;
    int height;
    /** 0 for no limit. */
    int reach;

    /** Empty if the tree has more wrong with it than a board can show. */
    static Optional<Board> of(Map<String, Object> tree) {
        try {
            JsonNode file = Json.MAPPER.valueToTree(tree);
            Board board = new Board();
            board.width = Math.clamp(file.required("width").asInt(), 1, SynapseLevel.MAX_SIDE);
            board.height = Math.clamp(file.required("height").asInt(), 1, SynapseLevel.MAX_SIDE);
            board.reach = file.path("reach").asInt(0);
            file.path("walls").forEach(wall -> board.walls.add(slot(wall)));
            file.path("nodes").forEach(node -> board.nodes.add(node(node)));
            file.path("links")
                    .forEach(link -> board.links.add(new Link(
                            link.required(0).asString(), link.required(1).asString())));
            return Optional.of(board);
        } catch (JacksonException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** The tree with this board in place of its own. */
    Map<String, Object> into(Map<String, Object> tree) {
        tree.keySet().removeAll(Synapse.GAME.levelKeys());
        tree.put("width", width);
        tree.put("height", height);
        if (reach > 0) {
            tree.put("reach", reach);
        }
        tree.put("walls", walls.stream().map(Slot::toTree).toList());
        tree.put("nodes", nodes.stream().map(Node::toTree).toList());
        tree.put("links", links.stream().map(Link::toTree).toList());
        return tree;
    }

    Optional<Node> nodeAt(@Nullable Slot slot) {
        return nodes.stream().filter(node -> node.at().equals(slot)).findFirst();
    }

    void place(NodeType type, Slot slot) {
        erase(slot);
        String id = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> type.word() + n)
                .filter(name -> nodes.stream().noneMatch(node -> node.id().equals(name)))
                .findFirst()
                .orElseThrow();
        nodes.add(new Node(
                id, type, slot, Charge.POSITIVE, type.defaultInputs(), type.defaultOutputs(), type.isCharged()));
    }

    void erase(Slot slot) {
        walls.remove(slot);
        nodeAt(slot).ifPresent(node -> {
            nodes.remove(node);
            links.removeIf(
                    link -> link.source().equals(node.id()) || link.target().equals(node.id()));
        });
    }

    void toggleWall(Slot slot) {
        boolean had = walls.contains(slot);
        erase(slot);
        if (!had) {
            walls.add(slot);
        }
    }

    void toggleLink(Node source, Node target) {
        Link link = new Link(source.id(), target.id());
        if (!links.remove(link)) {
            links.add(link);
        }
    }

    /** Links follow a node that is renamed. */
    void replace(Node old, Node changed) {
        nodes.set(nodes.indexOf(old), changed);
        UnaryOperator<String> renamed = id -> id.equals(old.id()) ? changed.id() : id;
        links.replaceAll(link -> new Link(renamed.apply(link.source()), renamed.apply(link.target())));
    }

    static Node moved(Node node, Slot to) {
        return new Node(node.id(), node.type(), to, node.charge(), node.inputs(), node.outputs(), node.fixed());
    }

    /** What no longer fits is dropped. */
    void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        Stream.concat(walls.stream(), nodes.stream().map(Node::at))
                .filter(slot -> slot.x() >= width || slot.y() >= height)
                .toList()
                .forEach(this::erase);
    }

    /** What stands on a slot, in words. */
    String describe(Slot slot) {
        return nodeAt(slot)
                .map(node -> ((node.type().isCharged() ? Words.of(node.charge().word()) + " " : "")
                                        + Words.of(node.type().word()))
                                .toLowerCase(Words.locale())
                        + " " + node.id())
                .orElse(walls.contains(slot) ? tr("wall") : tr("empty"));
    }

    private static Node node(JsonNode node) {
        NodeType type = NodeType.valueOf(node.required("type").asString().toUpperCase(Locale.ROOT));
        return new Node(
                node.required("id").asString(),
                type,
                slot(node.required("at")),
                Charge.valueOf(node.path("charge").asString("positive").toUpperCase(Locale.ROOT)),
                Math.clamp(node.path("inputs").asInt(type.defaultInputs()), 0, Node.MAX_INPUTS),
                Math.clamp(node.path("outputs").asInt(type.defaultOutputs()), 0, Node.MAX_OUTPUTS),
                node.path("fixed").asBoolean(false));
    }

    private static Slot slot(JsonNode pair) {
        return new Slot(pair.required(0).asInt(), pair.required(1).asInt());
    }
}
