package proofplay.rules.synapse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import proofplay.rules.Budget;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.tree.Value;

/** A board with its walls, nodes and locked links. Nodes are known to the rest of the package by their index. */
public final class SynapseLevel implements Level {
    public static final int MAX_SIDE = 32;
    public static final int MAX_REACH = 1000;
    public static final int MAX_NODES = 256;
    public static final int MAX_LINKS = MAX_NODES * Node.MAX_OUTPUTS;

    private final LevelInfo info;
    private final int width;
    private final int height;
    private final OptionalInt reach;
    private final List<Slot> walls;
    private final List<Node> nodes;
    private final List<Link> links;
    private final Map<String, Integer> indexes = new HashMap<>();

    SynapseLevel(
            LevelInfo info,
            int width,
            int height,
            OptionalInt reach,
            List<Slot> walls,
            List<Node> nodes,
            List<Link> links) {
        this.info = info;
        this.width = width;
        this.height = height;
        this.reach = reach;
        this.walls = List.copyOf(walls);
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        for (int i = 0; i < nodes.size(); i++) {
            indexes.put(nodes.get(i).id(), i);
        }
    }

    /**
     * A level from its parts, validated as a file is.
     *
     * @throws proofplay.rules.tree.InvalidTreeException with everything that is wrong
     */
    public static SynapseLevel of(
            LevelInfo info,
            int width,
            int height,
            OptionalInt reach,
            List<Slot> walls,
            List<Node> nodes,
            List<Link> links) {
        return (SynapseLevel)
                Games.readLevel(Games.toTree(new SynapseLevel(info, width, height, reach, walls, nodes, links)));
    }

    /** A board that is being edited. Its pieces are well formed, but together they need not make a level. */
    public static SynapseLevel unchecked(
            int width, int height, OptionalInt reach, List<Slot> walls, List<Node> nodes, List<Link> links) {
        return new SynapseLevel(LevelInfo.NONE, width, height, reach, walls, nodes, links);
    }

    /** The same from a file, which is refused only if a piece cannot be read. */
    public static SynapseLevel unchecked(Value file) {
        return SynapseReader.unchecked(LevelInfo.NONE, file);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The most steps that a link may have; empty when there is no limit. */
    public OptionalInt reach() {
        return reach;
    }

    public List<Slot> walls() {
        return walls;
    }

    public List<Node> nodes() {
        return nodes;
    }

    /** The links that the player cannot remove. */
    public List<Link> links() {
        return links;
    }

    /** The place in {@link #nodes()} of the node with this id, or -1. */
    public int indexOf(String id) {
        return indexes.getOrDefault(id, -1);
    }

    public boolean contains(Slot slot) {
        return slot.x() >= 0 && slot.x() < width && slot.y() >= 0 && slot.y() < height;
    }

    /** Applies a solution, giving its position or the first rule that it breaks. */
    public Ruling rule(SynapseSolution solution) {
        return new Referee(this, solution).rule();
    }

    /** The position that the player is given. */
    public Position start() {
        return (Position) rule(SynapseSolution.UNTOUCHED);
    }

    @Override
    public Game game() {
        return Synapse.GAME;
    }

    @Override
    public LevelInfo info() {
        return info;
    }

    @Override
    public Map<String, Object> content() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("width", width);
        tree.put("height", height);
        reach.ifPresent(steps -> tree.put("reach", steps));
        tree.put("walls", walls.stream().map(Slot::toTree).toList());
        tree.put("nodes", nodes.stream().map(Node::toTree).toList());
        tree.put("links", links.stream().map(Link::toTree).toList());
        return tree;
    }

    @Override
    public String identity() {
        return Symmetry.leastDescription(this);
    }

    @Override
    public Replay replay(Solution solution) {
        return new SynapseReplay(this, rule((SynapseSolution) solution));
    }

    @Override
    public Verdict verify(Solution solution, Budget budget) {
        SynapseSolution play = (SynapseSolution) solution;
        if (!budget.spend((long) nodes.size() + links.size() + play.links().size())) {
            return budget.refusal();
        }
        return rule(play).verdict();
    }
}
