package proofplay.rules.synapse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import proofplay.rules.Fingerprint;
import proofplay.rules.LevelInfo;

class FingerprintTest {
    private static final List<SynapseLevel> LEVELS =
            Boards.referenceRuns().stream().map(Boards.Run::level).distinct().toList();
    private static final String BOARD = """
            width: 4, height: 2, walls: [[3, 1]], links: [], nodes: [
              {id: 'sun', type: 'emitter', at: [0, 0], charge: 'positive'},
              {id: 'gate', type: 'or', at: [1, 0]},
              {id: 'lamp', type: 'bulb', at: [2, 0], charge: 'negative'}]""";

    @Property(tries = 200, seed = "1")
    void turningMirroringRenamingAndReorderingChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        SynapseLevel level = random.nextBoolean() ? Boards.level(BOARD) : LEVELS.get(random.nextInt(LEVELS.size()));
        SynapseLevel disguised = level;
        for (int turns = random.nextInt(1, 9); turns > 0; turns--) {
            disguised = disguise(disguised, random);
        }
        assertThat(Fingerprint.of(disguised)).isEqualTo(Fingerprint.of(level));
    }

    @Test
    void spelledOutDefaultsChangeNothing() {
        assertThat(of(BOARD.replace("'or'", "'or', inputs: 2, outputs: 1, fixed: false")))
                .isEqualTo(of(BOARD));
    }

    @Test
    void everythingThatIsPlayedCounts() {
        assertThat(Stream.of(
                                BOARD,
                                BOARD.replace("width: 4", "width: 5"),
                                BOARD.replace("width: 4", "reach: 1, width: 4"),
                                BOARD.replace("[[3, 1]]", "[[3, 0]]"),
                                BOARD.replace("[1, 0]", "[1, 1]"),
                                BOARD.replace("'or'", "'and'"),
                                BOARD.replace("'or'", "'or', inputs: 3"),
                                BOARD.replace("'or'", "'or', outputs: 2"),
                                BOARD.replace("'or'", "'or', fixed: true"),
                                BOARD.replace("'negative'", "'positive'"),
                                BOARD.replace("links: []", "links: [['sun', 'gate']]"))
                        .map(FingerprintTest::of))
                .doesNotHaveDuplicates();
    }

    @Test
    void storedFingerprintsStayValid() {
        assertThat(of(BOARD)).isEqualTo("ee4debfbd31e1f971cdf983f51e8aff0ce43253b4bb128ee3655fdcccb81c1eb");
    }

    private static String of(String keys) {
        return Fingerprint.of(Boards.level(keys));
    }

    private static SynapseLevel disguise(SynapseLevel level, Random random) {
        boolean turn = random.nextBoolean();
        UnaryOperator<Slot> place = slot -> turn
                ? new Slot(level.height() - 1 - slot.y(), slot.x())
                : new Slot(level.width() - 1 - slot.x(), slot.y());
        List<Node> nodes = new ArrayList<>();
        for (Node n : level.nodes()) {
            nodes.add(new Node(
                    "x" + n.id(), n.type(), place.apply(n.at()), n.charge(), n.inputs(), n.outputs(), n.fixed()));
        }
        Collections.shuffle(nodes, random);
        return new SynapseLevel(
                new LevelInfo(1, "Another title", "Other words", List.of("tag")),
                turn ? level.height() : level.width(),
                turn ? level.width() : level.height(),
                level.reach(),
                level.walls().reversed().stream().map(place).toList(),
                nodes,
                level.links().reversed().stream()
                        .map(link -> new Link("x" + link.source(), "x" + link.target()))
                        .toList());
    }
}
