package proofplay.art.files;

import java.util.Arrays;

/** A section of a crunch file: bits, the highest first, that hold canonical Huffman codes and their symbols. */
final class CodeStream {
    private static final int LONGEST = 16;
    /** The order in which the lengths of the code for code lengths are sent. Those above 16 mark runs. */
    private static final int[] LENGTH_ORDER = {17, 18, 19, 20, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15, 16
    };

    /** A code as the number of words of each length, and the symbols in the order of their words. */
    static final class Code {
        private final int[] wordsOfLength = new int[LONGEST + 1];
        private final int[] symbols;

        private Code(int[] lengths) {
            symbols = new int[lengths.length];
            int next = 0;
            for (int length = 1; length <= LONGEST; length++) {
                for (int symbol = 0; symbol < lengths.length; symbol++) {
                    if (lengths[symbol] == length) {
                        symbols[next++] = symbol;
                        wordsOfLength[length]++;
                    }
                }
            }
        }
    }

    private final byte[] data;
    private int position;

    CodeStream(byte[] data) {
        this.data = data;
    }

    Code code() {
        int[] lengths = new int[bits(14)];
        if (lengths.length == 0) {
            return new Code(lengths);
        }
        int[] lengthLengths = new int[LENGTH_ORDER.length];
        int sent = bits(5);
        if (sent > LENGTH_ORDER.length) {
            throw broken();
        }
        for (int i = 0; i < sent; i++) {
            lengthLengths[LENGTH_ORDER[i]] = bits(3);
        }
        Code lengthCode = new Code(lengthLengths);
        int filled = 0;
        while (filled < lengths.length) {
            int symbol = symbol(lengthCode);
            int run = switch (symbol) {
                case 17 -> 3 + bits(3);
                case 18 -> 11 + bits(7);
                case 19 -> 3 + bits(2);
                case 20 -> 7 + bits(6);
                default -> 1;
            };
            boolean repeats = symbol >= 19;
            if (filled + run > lengths.length || (repeats && filled == 0)) {
                throw broken();
            }
            Arrays.fill(lengths, filled, filled + run, repeats ? lengths[filled - 1] : symbol > LONGEST ? 0 : symbol);
            filled += run;
        }
        return new Code(lengths);
    }

    int symbol(Code code) {
        int rank = 0;
        int shorter = 0;
        for (int length = 1; length <= LONGEST; length++) {
            rank = 2 * rank + bit();
            if (rank < code.wordsOfLength[length]) {
                return code.symbols[shorter + rank];
            }
            rank -= code.wordsOfLength[length];
            shorter += code.wordsOfLength[length];
        }
        throw broken();
    }

    private int bits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = 2 * value + bit();
        }
        return value;
    }

    private int bit() {
        if (position >> 3 >= data.length) {
            throw broken();
        }
        int bit = data[position >> 3] >> (7 - (position & 7)) & 1;
        position++;
        return bit;
    }

    static RuntimeException broken() {
        return Bytes.damaged("its crunch codes make no sense. Unity's variant of crunch is not supported");
    }
}
