package proofplay.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.dusk.Course;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.synapse.SynapseLevel;

/** Levels at each game's limits. Each has a piece in the middle of the editor's first view. */
final class LargestLevels {
    private LargestLevels() {}

    static List<Level> all() {
        return List.of(board(), map(), course());
    }

    /** A square of emitters and gates, each fed from the left, from above and diagonally. Every other slot is a wall. */
    private static Level board() {
        int side = SynapseLevel.MAX_SIDE;
        int first = side / 4;
        int last = first + (int) Math.sqrt(SynapseLevel.MAX_NODES) - 1;
        List<Object> walls = new ArrayList<>();
        List<Object> nodes = new ArrayList<>();
        List<Object> links = new ArrayList<>();
        for (int slot = 0; slot < side * side; slot++) {
            int x = slot % side;
            int y = slot / side;
            String id = "n" + slot;
            List<Integer> at = List.of(x, y);
            if (Math.min(x, y) < first || Math.max(x, y) > last) {
                walls.add(at);
            } else if (x == last && y == last) {
                nodes.add(Map.of("id", id, "type", "bulb", "at", at, "charge", "positive"));
            } else if (x == first || y == first) {
                nodes.add(Map.of(
                        "id",
                        id,
                        "type",
                        "emitter",
                        "at",
                        at,
                        "charge",
                        (x + y) % 2 == 0 ? "positive" : "negative",
                        "outputs",
                        3));
            } else {
                nodes.add(Map.of("id", id, "type", "xor", "at", at, "inputs", 3, "outputs", 3));
                Stream.of(slot - 1, slot - side, slot - side - 1)
                        .forEach(source -> links.add(List.of("n" + source, id)));
            }
        }
        return level("synapse", Map.of("width", side, "height", side, "walls", walls, "nodes", nodes, "links", links));
    }

    private static Level map() {
        int teams = OrbitLevel.MAX_TEAMS;
        return level(
                "orbit",
                Map.of(
                        "seed",
                        1,
                        "cap",
                        OrbitLevel.MAX_CAP,
                        "teams",
                        many(teams, team -> Map.of("id", "team" + team, "control", team == 0 ? "player" : "hard")),
                        "planets",
                        many(
                                OrbitLevel.MAX_PLANETS,
                                planet -> Map.of(
                                        "at",
                                        List.of((planet % 9 - 4) * 400, (planet / 9 - 3) * 400),
                                        "level",
                                        Planet.MAX_LEVEL,
                                        "owner",
                                        "team" + planet % teams,
                                        "satellites",
                                        OrbitLevel.MAX_CAP / OrbitLevel.MAX_PLANETS))));
    }

    private static Level course() {
        int apart = Course.MAX_FINISH / Course.MAX_PIECES;
        List<String> kinds = List.of("plain", "shadow", "light");
        return level(
                "dusk",
                Map.of(
                        "finish", Course.MAX_FINISH,
                        "platforms",
                                many(
                                        Course.MAX_PIECES,
                                        piece -> Map.of(
                                                "at",
                                                List.of(piece * apart, 380),
                                                "width",
                                                apart,
                                                "kind",
                                                kinds.get(piece % 3))),
                        "hazards",
                                many(
                                        Course.MAX_PIECES,
                                        piece -> Map.of(
                                                "at",
                                                List.of(piece * apart, 220),
                                                "width",
                                                apart,
                                                "height",
                                                40,
                                                "kind",
                                                kinds.get(piece % 3))),
                        "pickups",
                                many(
                                        Course.MAX_PIECES,
                                        piece -> Map.of(
                                                "at",
                                                List.of(piece * apart, 320),
                                                "kind",
                                                piece % 2 == 0 ? "star" : "spark"))));
    }

    private static List<Object> many(int count, IntFunction<Object> piece) {
        return IntStream.range(0, count).mapToObj(piece).toList();
    }

    private static Level level(String game, Map<String, Object> content) {
        Map<String, Object> tree = new HashMap<>(content);
        tree.putAll(Map.of("format", 1, "game", game, "title", "Largest"));
        return Games.readLevel(tree);
    }
}
