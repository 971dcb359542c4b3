package proofplay.rules.packaged;

import java.util.Arrays;
import java.util.List;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;

/** Reads moves: a letter of either case for each, with {@code [x,y]} after an aimed one. A count repeats the move or the brackets that follow it, as in {@code 3r2(lu)}. */
final class MoveNotation {
    private static final int DEEPEST = 16;

    private final List<Input> inputs;
    private final Value value;
    private final String text;
    private int at;
    private int[] moves = new int[64];
    private int count;

    MoveNotation(List<Input> inputs, Value value) {
        this.inputs = inputs;
        this.value = value;
        text = value.paragraphs(Integer.MAX_VALUE);
    }

    /** Throws {@link InvalidTreeException} at the first fault. */
    int[] read() {
        sequence(0);
        require(at == text.length(), "this bracket closes nothing");
        return Arrays.copyOf(moves, count);
    }

    private void sequence(int depth) {
        require(depth <= DEEPEST, "brackets go more than " + DEEPEST + " deep");
        while (peek() != 0 && peek() != ')') {
            int times = isDigit(peek()) ? number(Moves.MOST) : 1;
            require(times > 0, "a count is 1 or more");
            int start = count;
            if (peek() == '(') {
                at++;
                sequence(depth + 1);
                expect(')');
            } else {
                add(move());
            }
            int end = count;
            for (int time = 1; time < times && end > start; time++) {
                for (int i = start; i < end; i++) {
                    add(moves[i]);
                }
            }
        }
    }

    private int move() {
        int input = Input.indexOf(inputs, peek());
        if (input < 0) {
            require(false, "expected one of the letters " + Input.letters(inputs));
        }
        at++;
        if (!inputs.get(input).aimed()) {
            return input;
        }
        expect('[');
        int x = number(Moves.SIDE - 1);
        expect(',');
        int y = number(Moves.SIDE - 1);
        expect(']');
        return Moves.of(input, x, y);
    }

    private int number(int most) {
        require(isDigit(peek()), "expected a number");
        int number = 0;
        for (; at < text.length() && isDigit(text.charAt(at)); at++) {
            number = number * 10 + text.charAt(at) - '0';
            require(number <= most, "this number is too large");
        }
        return number;
    }

    private void add(int move) {
        require(count < Moves.MOST, "there are more than the limit of " + Moves.MOST + " moves");
        if (count == moves.length) {
            moves = Arrays.copyOf(moves, 2 * count);
        }
        moves[count++] = move;
    }

    private void expect(char sign) {
        if (peek() != sign) {
            require(false, "expected " + sign);
        }
        at++;
    }

    /** The next character that is no space, or 0 at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private void require(boolean valid, String otherwise) {
        if (!valid) {
            value.report("At character " + (at + 1) + ", " + otherwise + ".");
            value.stopOnFlaws();
        }
    }

    private static boolean isDigit(char sign) {
        return sign >= '0' && sign <= '9';
    }
}
