package proofplay.wasm.split;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Code that begins and ends with an empty operand stack, so that a function can be cut before or after it. It is written once its chunk is known. */
final class Fragment {
    /** Zeroing a variable, loading it from the frame and storing it there, with room to spare. A chunk so has too few to need {@code wide}. */
    static final int BYTES_FOR_A_VARIABLE = 56;

    /** A place that code jumps to. */
    static final class Label {
        /** The program counter of a function that has returned. */
        static final int RETURNED = -1;

        /** Its program counter: a chunk's number, and the label's own within that. */
        int pc = RETURNED;
    }

    /** At its start. */
    final @Nullable Label label;

    final List<Consumer<Chunk>> writers = new ArrayList<>();
    final BitSet used = new BitSet();
    final BitSet written = new BitSet();

    /** An upper bound on its JVM bytecode. */
    int bytes;

    Fragment(@Nullable Label label) {
        this.label = label;
    }

    void add(int size, Consumer<Chunk> writer) {
        bytes += size;
        writers.add(writer);
    }

    int bytesWithVariables() {
        return bytes + BYTES_FOR_A_VARIABLE * used.cardinality();
    }
}
