package proofplay.bench.games;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.Moves;

/** The moves of examples/sokoban in Java, with the same tables and bits, behind the same contract as a built-in game. It takes closed boards only. */
public record JavaSokoban(Game game, List<String> rows) implements Level {
    @Override
    public LevelInfo info() {
        return LevelInfo.NONE;
    }

    @Override
    public Map<String, Object> content() {
        return Map.of("board", rows);
    }

    @Override
    public String identity() {
        return String.join("\n", rows);
    }

    @Override
    public Replay replay(Solution solution) {
        return new Position(rows, (Moves) solution);
    }

    /** In one loop, as a built-in game would have it. */
    @Override
    public Verdict verify(Solution solution, Budget budget) {
        Position position = new Position(rows, (Moves) solution);
        while (position.verdict == null) {
            position.step();
        }
        return budget.spend(position.tick) ? position.verdict : budget.refusal();
    }

    private static final class Position implements Replay {
        private final Moves moves;
        private final char[] neighbours;
        private final byte[] boxes;
        private final byte[] goals;
        private int pusher;
        private int tick;
        private long pushes;
        private @Nullable Verdict verdict;

        Position(List<String> rows, Moves moves) {
            this.moves = moves;
            String signs = String.join("", rows);
            int width = rows.getFirst().length();
            int[] offsets = {-1, -width, 1, width};
            neighbours = new char[4 * signs.length()];
            boxes = new byte[signs.length() / 8 + 1];
            goals = boxes.clone();
            for (int cell = 0; cell < signs.length(); cell++) {
                char sign = signs.charAt(cell);
                for (int way = 0; way < 4 && sign != '#'; way++) {
                    neighbours[4 * cell + way] =
                            (char) (signs.charAt(cell + offsets[way]) == '#' ? 0 : cell + offsets[way]);
                }
                pusher = sign == '@' || sign == '+' ? cell : pusher;
                if (sign == '$' || sign == '*') {
                    flip(boxes, cell);
                }
                if (sign == '.' || sign == '*' || sign == '+') {
                    flip(goals, cell);
                }
            }
        }

        @Override
        public int tick() {
            return tick;
        }

        @Override
        public long step() {
            int way = moves.at(tick++);
            int to = neighbours[4 * pusher + way];
            boolean pushing = has(boxes, to);
            int beyond = pushing ? neighbours[4 * to + way] : to;
            if (beyond == 0 || has(boxes, beyond)) {
                verdict = new Verdict.Illegal("illegal-move", "Blocked.");
                return 1;
            }
            pusher = to;
            if (pushing) {
                flip(boxes, to);
                flip(boxes, beyond);
                pushes++;
                if (has(goals, beyond) && Arrays.equals(boxes, goals)) {
                    verdict = new Verdict.Solved(Map.of("moves", (long) tick, "pushes", pushes));
                }
            }
            if (verdict == null && tick == moves.length()) {
                verdict = new Verdict.Unsolved("The moves end.", Map.of());
            }
            return 1;
        }

        @Override
        public Optional<Verdict> verdict() {
            return Optional.ofNullable(verdict);
        }

        @Override
        public long stateHash() {
            return 31L * Arrays.hashCode(boxes) + pusher;
        }

        private static boolean has(byte[] bits, int square) {
            return (bits[square >> 3] >> (square & 7) & 1) != 0;
        }

        private static void flip(byte[] bits, int square) {
            bits[square >> 3] = (byte) (bits[square >> 3] ^ (1 << (square & 7)));
        }
    }
}
