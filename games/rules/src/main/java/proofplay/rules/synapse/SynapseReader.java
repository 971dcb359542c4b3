package proofplay.rules.synapse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import proofplay.rules.LevelInfo;
import proofplay.rules.Verdict;
import proofplay.rules.tree.Value;

/** Maps trees to Synapse levels and solutions, and validates levels. */
final class SynapseReader {
    private static final List<String> NODE_KEYS = List.of("id", "type", "at", "charge", "inputs", "outputs", "fixed");
    /** Far wider than any board: a slot off the board is for the rules to refuse, in their own words. */
    private static final int MAX_COORDINATE = Integer.MAX_VALUE - 1;

    private static final int MAX_SLOTS = SynapseLevel.MAX_SIDE * SynapseLevel.MAX_SIDE;

    private SynapseReader() {}

    static SynapseSolution solution(Value file) {
        Map<String, Slot> moves = new LinkedHashMap<>();
        file.get("moves").entries(MAX_SLOTS, Node.MAX_ID).forEach((id, value) -> moves.put(id, slot(value)));
        return new SynapseSolution(moves, links(file.get("links").list(SynapseLevel.MAX_LINKS)));
    }

    static SynapseLevel level(LevelInfo info, Value file) {
        SynapseLevel level = unchecked(info, file);
        List<Value> nodes = file.get("nodes").list(SynapseLevel.MAX_NODES);
        checkPlaces(level, file.get("walls").list(MAX_SLOTS), nodes);
        checkCast(level, file.get("nodes"), nodes);
        file.stopOnFlaws();
        checkStart(level, file.get("links"), file.get("links").list(SynapseLevel.MAX_LINKS));
        return level;
    }

    static SynapseLevel unchecked(LevelInfo info, Value file) {
        int width = file.get("width").integer(1, SynapseLevel.MAX_SIDE);
        int height = file.get("height").integer(1, SynapseLevel.MAX_SIDE);
        Value reach = file.get("reach");
        List<Value> walls = file.get("walls").list(MAX_SLOTS);
        List<Value> nodes = file.get("nodes").list(SynapseLevel.MAX_NODES);
        List<Value> links = file.get("links").list(SynapseLevel.MAX_LINKS);
        SynapseLevel level = new SynapseLevel(
                info,
                width,
                height,
                reach.isPresent() ? OptionalInt.of(reach.integer(1, SynapseLevel.MAX_REACH)) : OptionalInt.empty(),
                walls.stream().map(SynapseReader::slot).toList(),
                nodes.stream().map(SynapseReader::node).toList(),
                links(links));
        file.stopOnFlaws();

        return level;
    }

    private static Node node(Value value) {
        value.allowOnly(NODE_KEYS);
        String id = value.get("id").line(Node.MAX_ID);
        Slot at = slot(value.get("at"));
        boolean fixed = value.get("fixed").flag();
        Value typeValue = value.get("type");
        int flawsBefore = typeValue.flawCount();
        NodeType type = typeValue.choice(List.of(NodeType.values()), NodeType::word);
        if (typeValue.flawCount() > flawsBefore) {
            // The remaining keys depend on the type, so any complaint about them would be a guess.
            return new Node(id, type, at, Charge.POSITIVE, 0, 0, fixed);
        }
        int inputs = type.isGate()
                ? value.get("inputs").integer(2, Node.MAX_INPUTS, type.defaultInputs())
                : unchangeable(value.get("inputs"), type, type.defaultInputs());
        int outputs = type == NodeType.BULB
                ? unchangeable(value.get("outputs"), type, 0)
                : value.get("outputs").integer(1, Node.MAX_OUTPUTS, type.defaultOutputs());
        return new Node(id, type, at, charge(value.get("charge"), type), inputs, outputs, fixed);
    }

    private static int unchangeable(Value value, NodeType type, int capacity) {
        if (value.integer(0, Integer.MAX_VALUE, capacity) != capacity) {
            value.report("For the type " + type.word() + " this is always " + capacity + ". Leave the key out.");
        }
        return capacity;
    }

    private static Charge charge(Value value, NodeType type) {
        if (type.isCharged()) {
            return value.choice(List.of(Charge.values()), Charge::word);
        }
        if (value.isPresent()) {
            value.report("Only emitters and bulbs have a charge; the type " + type.word() + " does not.");
        }
        return Charge.POSITIVE;
    }

    private static Slot slot(Value value) {
        List<Value> pair = value.tuple(2, "a slot written [x, y]");
        return new Slot(
                pair.get(0).integer(-MAX_COORDINATE, MAX_COORDINATE),
                pair.get(1).integer(-MAX_COORDINATE, MAX_COORDINATE));
    }

    private static List<Link> links(List<Value> values) {
        List<Link> links = new ArrayList<>();
        for (Value value : values) {
            List<Value> pair = value.tuple(2, "a link written [source, target]");
            links.add(new Link(pair.get(0).line(Node.MAX_ID), pair.get(1).line(Node.MAX_ID)));
        }
        return links;
    }

    private static void checkPlaces(SynapseLevel level, List<Value> walls, List<Value> nodes) {
        Map<Slot, String> taken = new HashMap<>();
        for (int i = 0; i < walls.size(); i++) {
            claim(level, taken, level.walls().get(i), "a wall", walls.get(i));
        }
        for (int i = 0; i < nodes.size(); i++) {
            Node node = level.nodes().get(i);
            claim(level, taken, node.at(), "\"" + node.id() + "\"", nodes.get(i).get("at"));
        }
    }

    private static void claim(SynapseLevel level, Map<Slot, String> taken, Slot slot, String owner, Value value) {
        String earlier = taken.putIfAbsent(slot, owner);
        if (!level.contains(slot)) {
            value.report("The slot " + slot + " is off the board, where x runs from 0 to " + (level.width() - 1)
                    + " and y from 0 to " + (level.height() - 1) + ".");
        } else if (earlier != null) {
            value.report("The slot " + slot + " is already taken by " + earlier + ".");
        }
    }

    private static void checkCast(SynapseLevel level, Value list, List<Value> nodes) {
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            String id = level.nodes().get(i).id();
            if (!ids.add(id)) {
                nodes.get(i).get("id").report("The id \"" + id + "\" is used twice; each node needs its own.");
            }
        }
        for (NodeType needed : List.of(NodeType.EMITTER, NodeType.BULB)) {
            if (level.nodes().stream().noneMatch(node -> node.type() == needed)) {
                list.report("A level needs at least one " + needed.word() + ".");
            }
        }
    }

    private static void checkStart(SynapseLevel level, Value list, List<Value> links) {
        Ruling start = level.rule(SynapseSolution.UNTOUCHED);
        if (start instanceof Violation violation) {
            // The nodes' places are sound by now, so the fault lies with a link.
            links.get(level.links().lastIndexOf(violation.links().get(0)))
                    .report("The starting position is illegal ("
                            + violation.reason().word() + "). " + violation.message());
        } else if (start.verdict() instanceof Verdict.Solved) {
            list.report("The level is already solved: these links light every bulb. Leave something for the player.");
        }
    }
}
