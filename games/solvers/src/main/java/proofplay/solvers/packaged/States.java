package proofplay.solvers.packaged;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The states that a search has met, each with a number, its parent and its depth. They lie in flat arrays, within a limit of memory. */
final class States {
    static final int FULL = -1;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** A slot of the table holds a state's number plus 1 in these low bits, and above them a part of its hash, which spares most comparisons. */
    private static final int NUMBER_BITS = 25;

    private static final int NUMBER = (1 << NUMBER_BITS) - 1;
    private static final int CHUNK_BITS = 10;
    private static final int CHUNK = 1 << CHUNK_BITS;

    /** Roughly what the table and the queue take for each state, the table's growing included. */
    private static final int OVERHEAD_BYTES = 12;

    private final int words;
    private final int stride;
    private final int most;
    private final int[] key;
    private int[][] chunks = new int[16][];
    private int[] table = new int[CHUNK];
    private int count;

    States(int stateBytes, long memoryBytes) {
        words = (stateBytes + 3) / 4;
        stride = words + 2;
        key = new int[words];
        most = (int) Math.min(NUMBER - 1, memoryBytes / (4L * stride + OVERHEAD_BYTES));
    }

    /** Room for one state, in whole words. */
    byte[] buffer() {
        return new byte[4 * words];
    }

    int count() {
        return count;
    }

    /** A state's number, or {@link #FULL}. One that is new gets the next number, with no parent or depth yet. */
    int number(byte[] state) {
        for (int i = 0; i < words; i++) {
            key[i] = (int) WORDS.get(state, 4 * i);
        }
        long hash = hash(key, 0);
        int tag = (int) hash & ~NUMBER;
        int slot = slot(hash);
        for (; table[slot] != 0; slot = slot + 1 == table.length ? 0 : slot + 1) {
            int known = (table[slot] & NUMBER) - 1;
            if ((table[slot] & ~NUMBER) == tag && isKey(known)) {
                return known;
            }
        }
        if (count == most) {
            return FULL;
        }
        table[slot] = tag | (count + 1);
        append();
        if (count > table.length / 4 * 3) {
            grow();
        }
        return count - 1;
    }

    void read(int number, byte[] state) {
        int[] chunk = chunk(number);
        for (int i = 0; i < words; i++) {
            WORDS.set(state, 4 * i, chunk[offset(number) + i]);
        }
    }

    void link(int number, int parent, int depth) {
        chunk(number)[offset(number) + words] = parent;
        chunk(number)[offset(number) + words + 1] = depth;
    }

    int parent(int number) {
        return chunk(number)[offset(number) + words];
    }

    int depth(int number) {
        return chunk(number)[offset(number) + words + 1];
    }

    private boolean isKey(int number) {
        int[] chunk = chunk(number);
        int offset = offset(number);
        for (int i = 0; i < words; i++) {
            if (chunk[offset + i] != key[i]) {
                return false;
            }
        }
        return true;
    }

    private void append() {
        if (count % CHUNK == 0) {
            if (count / CHUNK == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * chunks.length);
            }
            chunks[count / CHUNK] = new int[CHUNK * stride];
        }
        System.arraycopy(key, 0, chunk(count), offset(count), words);
        count++;
    }

    private void grow() {
        table = new int[(int) Math.min(4L * table.length, most / 3 * 4L + CHUNK)];
        for (int number = 0; number < count; number++) {
            long hash = hash(chunk(number), offset(number));
            int slot = slot(hash);
            while (table[slot] != 0) {
                slot = slot + 1 == table.length ? 0 : slot + 1;
            }
            table[slot] = ((int) hash & ~NUMBER) | (number + 1);
        }
    }

    private long hash(int[] source, int offset) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            hash = (hash + source[offset + i]) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        return hash * 0xbf58476d1ce4e5b9L;
    }

    private int slot(long hash) {
        return (int) (((hash >>> 32) * table.length) >>> 32);
    }

    private int[] chunk(int number) {
        return chunks[number >>> CHUNK_BITS];
    }

    private int offset(int number) {
        return (number & (CHUNK - 1)) * stride;
    }
}
