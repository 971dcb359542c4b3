package proofplay.bench.games;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.api.Json;

/** A Sokoban board with a solution that wins at its last move, and no sooner. */
public record Puzzle(List<String> rows, String moves) {
    private static final int SIDE = 10;
    private static final int BOXES = 4;
    private static final String LAP = "rrurddrdlldluulullrrudud";
    private static final int[] OFFSETS = {-1, -SIDE, 1, SIDE};

    /** A run of any even length from 20, in which a box goes round and round before it is put away. A third of its moves push, about as in real solutions. */
    public static Puzzle laps(int length) {
        int laps = (length - 4) / LAP.length();
        return new Puzzle(
                List.of(
                        "##########",
                        "#*      *#",
                        "#        #",
                        "#  @$   .#",
                        "#        #",
                        "#        #",
                        "#        #",
                        "#        #",
                        "#*      *#",
                        "##########"),
                "ud".repeat((length - 4 - laps * LAP.length()) / 2) + LAP.repeat(laps) + "rrrr");
    }

    /** Made by pulling boxes off their goals at random. The same seed gives the same puzzle. */
    public static Puzzle of(long seed, int length) {
        Random random = new Random(seed);
        return Stream.generate(() -> attempt(random, length))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    public byte[] level(String title) {
        return Json.write(Map.of("format", 1, "game", "sokoban", "title", title, "board", rows))
                .getBytes(UTF_8);
    }

    public byte[] solution() {
        return Json.write(Map.of("format", 1, "game", "sokoban", "moves", moves))
                .getBytes(UTF_8);
    }

    private static Optional<Puzzle> attempt(Random random, int length) {
        BitSet floor = new BitSet();
        IntStream.range(SIDE, SIDE * (SIDE - 1))
                .filter(cell -> (cell + 1) % SIDE > 1 && random.nextInt(4) > 0)
                .forEach(floor::set);
        int[] places = random.ints(0, SIDE * SIDE)
                .filter(floor::get)
                .distinct()
                .limit(BOXES + 1)
                .toArray();
        BitSet goals = new BitSet();
        IntStream.of(places).skip(1).forEach(goals::set);
        BitSet boxes = (BitSet) goals.clone();
        int pusher = places[0];
        StringBuilder moves = new StringBuilder();
        for (int tries = 0; moves.length() < length; tries++) {
            int way = random.nextInt(4);
            int to = pusher + OFFSETS[way];
            int behind = pusher - OFFSETS[way];
            if (floor.get(to) && !boxes.get(to) && (boxes.get(behind) || !moves.isEmpty())) {
                boxes.set(pusher, boxes.get(behind));
                boxes.clear(behind);
                pusher = to;
                moves.append("rdlu".charAt(way));
            }
            if (tries > 20L * length || (!moves.isEmpty() && boxes.equals(goals))) {
                return Optional.empty();
            }
        }
        StringBuilder signs = new StringBuilder();
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            signs.append(
                    floor.get(cell)
                            ? " .$*@+"
                                    .charAt((cell == pusher ? 4 : boxes.get(cell) ? 2 : 0) + (goals.get(cell) ? 1 : 0))
                            : '#');
        }
        return Optional.of(new Puzzle(
                IntStream.range(0, SIDE)
                        .mapToObj(y -> signs.substring(y * SIDE, (y + 1) * SIDE))
                        .toList(),
                moves.reverse().toString()));
    }
}
