package proofplay.rules.synapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Violation.Reason;

/** Judges one solution. Each rule is tried on the whole board before the next, and relies on those before it. */
final class Referee {
    private static final short WALL = -1;

    private final SynapseLevel level;
    private final SynapseSolution solution;
    private final List<Node> nodes;
    private final List<Link> links;
    private final Slot[] slots;
    private final int[] sources;
    private final int[] targets;
    /** For each slot: 0 when free, {@link #WALL}, or a node's index plus one. */
    private final short[] occupants;

    Referee(SynapseLevel level, SynapseSolution solution) {
        this.level = level;
        this.solution = solution;
        nodes = level.nodes();
        links = new ArrayList<>(level.links().size() + solution.links().size());
        links.addAll(level.links());
        links.addAll(solution.links());
        slots = new Slot[nodes.size()];
        sources = new int[links.size()];
        targets = new int[links.size()];
        occupants = new short[level.width() * level.height()];
    }

    Ruling rule() {
        for (Reason reason : Reason.values()) {
            Violation violation = switch (reason) {
                case UNKNOWN_NODE -> resolveNames();
                case FIXED_NODE -> movedFixedNode();
                case OFF_BOARD -> nodeOffBoard();
                case SLOT_TAKEN -> placeNodes();
                case NOT_STRAIGHT -> bentLink();
                case OUT_OF_REACH -> longLink();
                case BLOCKED -> blockedLink();
                case OVER_CAPACITY -> overloadedNode();
                case CROSSING -> crossingLinks();
            };
            if (violation != null) {
                return violation;
            }
        }
        return new Position(level, solution, slots, Collections.unmodifiableList(links), sources, targets);
    }

    private @Nullable Violation resolveNames() {
        for (int node = 0; node < slots.length; node++) {
            slots[node] = nodes.get(node).at();
        }
        for (Map.Entry<String, Slot> move : solution.moves().entrySet()) {
            int node = level.indexOf(move.getKey());
            if (node < 0) {
                String message = "A move names \"" + move.getKey() + "\", which is not a node of the level.";
                return new Violation(Reason.UNKNOWN_NODE, message, List.of(), List.of());
            }
            slots[node] = move.getValue();
        }
        for (int i = 0; i < sources.length; i++) {
            Link link = links.get(i);
            sources[i] = level.indexOf(link.source());
            targets[i] = level.indexOf(link.target());
            if (sources[i] < 0 || targets[i] < 0) {
                String id = sources[i] < 0 ? link.source() : link.target();
                return atLink(Reason.UNKNOWN_NODE, i, "names \"" + id + "\", which is not a node of the level");
            }
        }
        return null;
    }

    private @Nullable Violation movedFixedNode() {
        for (int node = 0; node < slots.length; node++) {
            Slot start = nodes.get(node).at();
            if (nodes.get(node).fixed() && !slots[node].equals(start)) {
                return atNode(Reason.FIXED_NODE, node, "is fixed at " + start + " and cannot move to " + slots[node]);
            }
        }
        return null;
    }

    private @Nullable Violation nodeOffBoard() {
        for (int node = 0; node < slots.length; node++) {
            if (!level.contains(slots[node])) {
                String size = level.width() + "x" + level.height();
                return atNode(Reason.OFF_BOARD, node, "is at " + slots[node] + ", outside the " + size + " board");
            }
        }
        return null;
    }

    private @Nullable Violation placeNodes() {
        for (Slot wall : level.walls()) {
            occupants[cell(wall.x(), wall.y())] = WALL;
        }
        for (int node = 0; node < slots.length; node++) {
            int cell = cell(slots[node].x(), slots[node].y());
            if (occupants[cell] != 0) {
                return atNode(Reason.SLOT_TAKEN, node, "shares " + slots[node] + " with " + occupant(cell));
            }
            occupants[cell] = (short) (node + 1);
        }
        return null;
    }

    private @Nullable Violation bentLink() {
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] == targets[i]) {
                return atLink(Reason.NOT_STRAIGHT, i, "joins a node to itself");
            }
            if (!slots[sources[i]].linesUpWith(slots[targets[i]])) {
                String ends = slots[sources[i]] + " to " + slots[targets[i]];
                return atLink(Reason.NOT_STRAIGHT, i, "runs from " + ends + ", not along a row, column or diagonal");
            }
        }
        return null;
    }

    private @Nullable Violation longLink() {
        int reach = level.reach().orElse(Integer.MAX_VALUE);
        for (int i = 0; i < sources.length; i++) {
            int steps = slots[sources[i]].stepsTo(slots[targets[i]]);
            if (steps > reach) {
                return atLink(Reason.OUT_OF_REACH, i, "has " + steps + " steps, and the reach is " + reach);
            }
        }
        return null;
    }

    private @Nullable Violation blockedLink() {
        for (int i = 0; i < sources.length; i++) {
            Slot from = slots[sources[i]];
            Slot to = slots[targets[i]];
            for (int step = 1; step < from.stepsTo(to); step++) {
                int x = from.x() + step * Integer.signum(to.x() - from.x());
                int y = from.y() + step * Integer.signum(to.y() - from.y());
                if (occupants[cell(x, y)] != 0) {
                    Slot slot = new Slot(x, y);
                    String message =
                            "The link " + links.get(i) + " is blocked by " + occupant(cell(x, y)) + " at " + slot + ".";
                    return new Violation(Reason.BLOCKED, message, List.of(slot), List.of(links.get(i)));
                }
            }
        }
        return null;
    }

    private @Nullable Violation overloadedNode() {
        int[] out = new int[slots.length];
        int[] in = new int[slots.length];
        for (int i = 0; i < sources.length; i++) {
            if (++out[sources[i]] > nodes.get(sources[i]).outputs()) {
                return overloaded(i, sources[i], nodes.get(sources[i]).outputs(), "output");
            }
            if (++in[targets[i]] > nodes.get(targets[i]).inputs()) {
                return overloaded(i, targets[i], nodes.get(targets[i]).inputs(), "input");
            }
        }
        return null;
    }

    private Violation overloaded(int link, int node, int capacity, String port) {
        String message = "The link " + links.get(link) + " is one too many: \""
                + nodes.get(node).id() + "\" has " + capacity + " " + port + (capacity == 1 ? "." : "s.");
        return new Violation(Reason.OVER_CAPACITY, message, List.of(slots[node]), List.of(links.get(link)));
    }

    /** Straight links can only meet on a slot or halfway between slots, so a grid of half steps finds every meeting. */
    private @Nullable Violation crossingLinks() {
        int stride = 2 * level.width();
        short[] users = new short[stride * 2 * level.height()];
        for (int i = 0; i < sources.length; i++) {
            Slot from = slots[sources[i]];
            Slot to = slots[targets[i]];
            int halfStep = Integer.signum(to.y() - from.y()) * stride + Integer.signum(to.x() - from.x());
            int end = 2 * (to.y() * stride + to.x());
            for (int point = 2 * (from.y() * stride + from.x()) + halfStep; point != end; point += halfStep) {
                if (users[point] != 0) {
                    Link earlier = links.get(users[point] - 1);
                    String message = "The link " + links.get(i) + " crosses or overlaps the link " + earlier + ".";
                    return new Violation(Reason.CROSSING, message, List.of(), List.of(links.get(i), earlier));
                }
                users[point] = (short) (i + 1);
            }
        }
        return null;
    }

    private int cell(int x, int y) {
        return y * level.width() + x;
    }

    private String occupant(int cell) {
        return occupants[cell] == WALL
                ? "a wall"
                : "\"" + nodes.get(occupants[cell] - 1).id() + "\"";
    }

    private Violation atNode(Reason reason, int node, String problem) {
        String message = "The node \"" + nodes.get(node).id() + "\" " + problem + ".";
        return new Violation(reason, message, List.of(slots[node]), List.of());
    }

    private Violation atLink(Reason reason, int link, String problem) {
        String message = "The link " + links.get(link) + " " + problem + ".";
        return new Violation(reason, message, List.of(), List.of(links.get(link)));
    }
}
