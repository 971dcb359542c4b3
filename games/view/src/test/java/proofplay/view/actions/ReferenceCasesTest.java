package proofplay.view.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static proofplay.view.actions.Actions.*;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Compares with values computed by pixijs-actions 1.4.7. */
class ReferenceCasesTest {
    private static final Action THERE = sequence(moveBy(100, 50, 0.5).easeOut(), rotateBy(1, 0.25), scaleBy(2, 0.25));
    private static final Map<String, Action> SCENARIOS = Map.of(
            "sequence", sequence(moveBy(100, 50, 0.5), rotateBy(Math.PI, 0.5), fadeOut(0.5)),
            "group",
                    group(
                            moveTo(200, -100, 1).easeInOut(),
                            rotateByDegrees(90, 0.5).easeIn(),
                            fadeTo(0.25, 1.5)),
            "repeat", repeat(sequence(moveByX(10, 0.25), rotateBy(0.5, 0.25)), 3),
            "repeatForever", forever(sequence(moveBy(10, 5, 0.5), rotateBy(1, 0.5))),
            "reversed", sequence(THERE, THERE.reversed()),
            "pulse",
                    sequence(
                            scaleTo(1.5, 0.5).easeOut(),
                            waitFor(0.25),
                            scaleTo(1, 0.5).timing(Easing.OUT_BOUNCE)),
            "follow", follow(Path.through(0, 0, 100, 0, 100, 100, 200, 200), 2));

    @Test
    void allThirtyOneTimingModesMatch() throws IOException {
        Set<Easing> seen = EnumSet.noneOf(Easing.class);
        for (String[] row : rows("easing.csv")) {
            Easing mode = Easing.valueOf(
                    row[0].replaceAll("([A-Z])", "_$1").replace("ease_", "").toUpperCase(Locale.ROOT));
            seen.add(mode);
            assertThat(mode.at(Double.parseDouble(row[1])))
                    .as("%s at %s", mode, row[1])
                    .isCloseTo(Double.parseDouble(row[2]), within(1e-6));
        }
        assertThat(seen).hasSize(31).containsExactly(Easing.values());
    }

    @Test
    void everyTraceMatches() throws IOException {
        Map<String, Node> nodes = new HashMap<>();
        for (String[] row : rows("traces.csv")) {
            Node node = nodes.computeIfAbsent(row[0], name -> {
                Node fresh = new Node();
                fresh.run(SCENARIOS.get(name));
                return fresh;
            });
            node.tick(0.04);
            assertThat(new double[] {node.x, node.y, node.rotation, node.scaleX, node.scaleY, node.alpha})
                    .as("%s at %s ms", row[0], row[1])
                    .containsExactly(
                            Arrays.stream(row, 2, 8)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(1e-6));
        }
        assertThat(nodes.keySet()).isEqualTo(SCENARIOS.keySet());
    }

    private static List<String[]> rows(String file) throws IOException {
        try (InputStream in = ReferenceCasesTest.class.getResourceAsStream("/cases/actions/" + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        }
    }
}
