package proofplay.rules.packaged;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.tree.Value;

/** A solution of a turn-based game. A move is one number, which holds its input and, if that is aimed, its cell. */
public final class Moves implements Script {
    public static final int MOST = 1_000_000;

    static final String KEY = "moves";

    /** Cells lie below this on both axes. */
    static final int SIDE = 1 << 13;

    private static final int INPUTS = 1 << 5;

    private final OutsideGame game;
    private final int[] moves;

    public Moves(OutsideGame game, int[] moves) {
        this.game = game;
        this.moves = moves.clone();
    }

    public static int of(int input, int x, int y) {
        return (y * SIDE + x) * INPUTS + input;
    }

    public static int input(int move) {
        return move & (INPUTS - 1);
    }

    public static int x(int move) {
        return (move >>> 5) & (SIDE - 1);
    }

    public static int y(int move) {
        return move >>> 18;
    }

    static Moves read(OutsideGame game, Value text) {
        return new Moves(game, new MoveNotation(game.manifest().inputs(), text).read());
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public int length() {
        return moves.length;
    }

    @Override
    public int at(int step) {
        return moves[step];
    }

    /** The first so many. */
    public Moves upTo(int count) {
        return new Moves(game, Arrays.copyOf(moves, count));
    }

    public Moves then(int move) {
        int[] more = Arrays.copyOf(moves, moves.length + 1);
        more[moves.length] = move;
        return new Moves(game, more);
    }

    @Override
    public Map<String, Object> content() {
        StringBuilder text = new StringBuilder();
        for (int move : moves) {
            Input input = game.manifest().inputs().get(input(move));
            text.append(input.letter());
            if (input.aimed()) {
                text.append('[').append(x(move)).append(',').append(y(move)).append(']');
            }
        }
        return Map.of(KEY, text.toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Moves theirs && game.equals(theirs.game) && Arrays.equals(moves, theirs.moves);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(moves);
    }
}
