package proofplay.solvers.synapse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import proofplay.rules.Games;
import proofplay.rules.LevelInfo;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.Synapse;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.rules.synapse.SynapseSolution;
import proofplay.solvers.Effort;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Levels for tests: written inline, taken from the reference cases, or drawn at random. */
final class Levels {
    static final SynapseSolver SOLVER = new SynapseSolver();

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();
    private static final Path CASES =
            Path.of(System.getProperty("proofplay.root"), "games/rules/src/test/resources/cases/synapse");
    private static final LevelInfo INFO = new LevelInfo(1, "Random", "", List.of());

    private Levels() {}

    /** More than any test needs, however busy the machine. */
    static Effort ample() {
        return Effort.of(Duration.ofMinutes(10));
    }

    static SynapseLevel level(String keys) {
        return (SynapseLevel) Games.readLevel(
                JSON.readValue("{format: 1, game: 'synapse', title: 'Test', " + keys + "}", Object.class));
    }

    static SynapseSolution solution(String keys) {
        return (SynapseSolution) Games.readSolution(
                Synapse.GAME, JSON.readValue("{format: 1, game: 'synapse', " + keys + "}", Object.class));
    }

    static SynapseLevel reference(String file) {
        return (SynapseLevel) Games.readLevel(JSON.readValue(CASES.resolve(file), Object.class));
    }

    static List<JsonNode> expectations() {
        try {
            return Files.readAllLines(CASES.resolve("expected.jsonl")).stream()
                    .map(JSON::readTree)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Any node may be fixed or free, and locked links are legal but need not be of use. */
    static SynapseLevel random(Random random, int width, int height, int emitters, int bulbs, int parts, int movable) {
        List<Slot> slots = new ArrayList<>();
        for (int cell = 0; cell < width * height; cell++) {
            slots.add(new Slot(cell % width, cell / width));
        }
        Collections.shuffle(slots, random);
        List<NodeType> types = new ArrayList<>(Collections.nCopies(emitters, NodeType.EMITTER));
        types.addAll(Collections.nCopies(bulbs, NodeType.BULB));
        List<NodeType> kinds = List.of(
                NodeType.RELAY,
                NodeType.RELAY,
                NodeType.INVERTER,
                NodeType.INVERTER,
                NodeType.OR,
                NodeType.AND,
                NodeType.XOR);
        random.ints(parts, 0, kinds.size()).forEach(kind -> types.add(kinds.get(kind)));
        Collections.shuffle(types, random);
        List<Node> nodes = new ArrayList<>();
        for (NodeType type : types) {
            Charge charge = type.isCharged() && random.nextBoolean() ? Charge.NEGATIVE : Charge.POSITIVE;
            int inputs = type.isGate() && random.nextInt(4) == 0 ? 3 : type.defaultInputs();
            int outputs = type == NodeType.BULB ? 0 : 1 + random.nextInt(3);
            nodes.add(new Node(
                    "n" + nodes.size(), type, slots.removeLast(), charge, inputs, outputs, nodes.size() >= movable));
        }
        List<Slot> walls = slots.subList(0, Math.min(slots.size(), random.nextInt(3)));
        int steps = random.nextInt(4);
        OptionalInt reach = steps == 0 ? OptionalInt.empty() : OptionalInt.of(steps);
        SynapseLevel bare = SynapseLevel.of(INFO, width, height, reach, walls, nodes, List.of());
        SynapseSolution locked = SynapseSolution.UNTOUCHED;
        for (int tries = random.nextInt(8); tries > 0; tries--) {
            SynapseSolution more = locked.withLink(randomLink(bare, random));
            if (bare.rule(more) instanceof Position position
                    && !Positions.dark(position).isEmpty()) {
                locked = more;
            }
        }
        return SynapseLevel.of(INFO, width, height, reach, walls, nodes, locked.links());
    }

    static Link randomLink(SynapseLevel level, Random random) {
        List<Node> nodes = level.nodes();
        return new Link(
                nodes.get(random.nextInt(nodes.size())).id(),
                nodes.get(random.nextInt(nodes.size())).id());
    }
}
