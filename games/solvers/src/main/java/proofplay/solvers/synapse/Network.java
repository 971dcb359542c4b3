package proofplay.solvers.synapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import proofplay.rules.LevelInfo;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;

/** Grows a random working network outward from its emitters. Each node gets just the outputs that it uses. */
final class Network {
    private static final int MOST_OUTPUTS = 3;

    private final Recipe recipe;
    private final Random random;
    private final List<Sprout> sprouts = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    /** Points of a grid of half steps that a node or a link is on. */
    private final Set<Slot> taken = new HashSet<>();

    private static final class Sprout {
        final Node node;
        final Charge sends;
        int outputs;

        Sprout(Node node, Charge sends) {
            this.node = node;
            this.sends = sends;
        }
    }

    private Network(Recipe recipe, Random random) {
        this.recipe = recipe;
        this.random = random;
    }

    /** A won position with no moves and no walls; empty if the network grew into a dead end. */
    static Optional<Position> grow(Recipe recipe, LevelInfo info, Random random) {
        Network network = new Network(recipe, random);
        for (NodeType type : network.cast()) {
            if (!network.add(type)) {
                return Optional.empty();
            }
        }
        return network.finish(info);
    }

    /** The types in the order of growth. */
    private List<NodeType> cast() {
        List<NodeType> cast = new ArrayList<>();
        for (int part = 0; part < recipe.parts(); part++) {
            boolean gate = part < recipe.gates();
            List<NodeType> kinds = recipe.kinds().stream()
                    .filter(kind -> kind.isGate() == gate)
                    .toList();
            cast.add(kinds.get(random.nextInt(kinds.size())));
        }
        Collections.shuffle(cast, random);
        cast.addAll(0, Collections.nCopies(recipe.emitters(), NodeType.EMITTER));
        cast.addAll(Collections.nCopies(recipe.bulbs(), NodeType.BULB));
        return cast;
    }

    /**
     * Takes the slot that best continues loose ends and leads away from the emitters, with some luck. Every other node in
     * sight of it offers a shortcut that no wall may be able to stop, so those count against it.
     */
    private boolean add(NodeType type) {
        Slot best = null;
        int bestScore = Integer.MIN_VALUE;
        for (Slot slot : recipe.slots()) {
            List<Sprout> sources = sources(slot, type);
            if (!taken.contains(doubled(slot)) && sources.size() == type.defaultInputs()) {
                int onlookers = (int)
                        sprouts.stream().filter(sprout -> canFeed(sprout, slot)).count();
                int score = random.nextInt(8) + distanceFromEmitters(slot) - 14 * onlookers;
                for (Sprout source : sources) {
                    score += (source.outputs == 0 ? 12 : 0)
                            + 2 * source.node.at().stepsTo(slot);
                }
                if (score > bestScore) {
                    best = slot;
                    bestScore = score;
                }
            }
        }
        if (best != null) {
            plant(type, best);
        }
        return best != null;
    }

    private void plant(NodeType type, Slot slot) {
        long number = 1
                + sprouts.stream().filter(sprout -> sprout.node.type() == type).count();
        String id = type.word() + number;
        int positives = 0;
        for (Sprout source : sources(slot, type)) {
            source.outputs++;
            positives += source.sends == Charge.POSITIVE ? 1 : 0;
            links.add(new Link(source.node.id(), id));
            taken.addAll(between(source.node.at(), slot));
        }
        boolean negative = type == NodeType.EMITTER ? random.nextInt(3) == 0 : type == NodeType.BULB && positives == 0;
        boolean fixed = type.isCharged() || random.nextInt(type.isGate() ? 3 : 8) == 0;
        Node node =
                new Node(id, type, slot, negative ? Charge.NEGATIVE : Charge.POSITIVE, type.defaultInputs(), 0, fixed);
        sprouts.add(new Sprout(node, node.result(positives)));
        taken.add(doubled(slot));
    }

    /** The nodes that would feed a slot: the least used of those with a clear line to it. */
    private List<Sprout> sources(Slot slot, NodeType type) {
        return sprouts.stream()
                .filter(source -> source.outputs < MOST_OUTPUTS && canFeed(source, slot))
                .filter(source -> type != NodeType.BULB || source.node.type() != NodeType.EMITTER)
                .filter(source -> Collections.disjoint(taken, between(source.node.at(), slot)))
                .sorted(Comparator.comparingInt(source -> source.outputs))
                .limit(type.defaultInputs())
                .toList();
    }

    private boolean canFeed(Sprout source, Slot slot) {
        Slot from = source.node.at();
        return source.node.type() != NodeType.BULB && from.linesUpWith(slot) && from.stepsTo(slot) <= recipe.reach();
    }

    private int distanceFromEmitters(Slot slot) {
        return sprouts.stream()
                .filter(sprout -> sprout.node.type() == NodeType.EMITTER)
                .mapToInt(sprout -> sprout.node.at().stepsTo(slot))
                .min()
                .orElse(0);
    }

    private Optional<Position> finish(LevelInfo info) {
        List<Node> nodes = new ArrayList<>();
        for (Sprout sprout : sprouts) {
            Node node = sprout.node;
            if (sprout.outputs == 0 && node.type() != NodeType.BULB) {
                return Optional.empty();
            }
            nodes.add(new Node(
                    node.id(), node.type(), node.at(), node.charge(), node.inputs(), sprout.outputs, node.fixed()));
        }
        SynapseLevel level = SynapseLevel.of(
                info, recipe.width(), recipe.height(), OptionalInt.of(recipe.reach()), List.of(), nodes, List.of());
        return Optional.of((Position) level.rule(new SynapseSolution(Map.of(), links)));
    }

    /** The half-step points strictly between two slots that are in line. */
    static List<Slot> between(Slot from, Slot to) {
        List<Slot> points = new ArrayList<>();
        for (int half = 1; half < 2 * from.stepsTo(to); half++) {
            points.add(new Slot(
                    2 * from.x() + half * Integer.signum(to.x() - from.x()),
                    2 * from.y() + half * Integer.signum(to.y() - from.y())));
        }
        return points;
    }

    static Slot doubled(Slot slot) {
        return new Slot(2 * slot.x(), 2 * slot.y());
    }
}
