package proofplay.wasm.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import proofplay.rules.wasm.WasmWriter;
import proofplay.wasm.split.Fragment.Label;
import run.endive.wasm.types.OpCode;

/**
 * Consecutive fragments as a function. It takes a program counter, loads its variables from the frame, runs until it jumps to a label of another chunk,
 * stores what it may have changed, and gives that label's program counter.
 */
final class Chunk {
    /** The low bits of a program counter, which number a chunk's labels. */
    static final int LABEL_BITS = 12;

    /**
     * {@code (i32, funcref) -> i32}. The second parameter is unused. No game's function can have it, which keeps chunks out of the method through which
     * Endive makes all indirect calls of one type.
     */
    private static final int[] SIGNATURE = {0x60, 2, Type.I32.code, 0x70, 1, Type.I32.code};

    /** The type of a block with no result. */
    static final int EMPTY = 0x40;

    private static final int PC = 0;
    private static final int SCRATCH = 2;
    private static final int FIRST_VARIABLE = 3;
    private static final int BYTES_FOR_A_LABEL = 4;

    final WasmWriter out = new WasmWriter();

    private final int firstPc;
    private final List<int[]> jumpTables;
    private final List<Fragment> fragments = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final BitSet written = new BitSet();
    private int bytes;
    private int[] variables = {};

    /** Counting its start. */
    private int labels = 1;

    /** How many of the labels have been written. */
    private int passed;

    /** The module's {@code jumpTables} gain those that it needs. */
    Chunk(int number, List<int[]> jumpTables) {
        firstPc = number << LABEL_BITS;
        this.jumpTables = jumpTables;
    }

    static WasmWriter signature() {
        return new WasmWriter().put(SIGNATURE);
    }

    /** Writes a call of a function with the {@link #SIGNATURE}. */
    static void call(WasmWriter out, int function, int pcLocal) {
        out.indexed(OpCode.LOCAL_GET.opcode(), pcLocal)
                .put(OpCode.REF_NULL.opcode(), 0x70)
                .indexed(OpCode.CALL.opcode(), function);
    }

    boolean hasRoomFor(Fragment fragment, int limit) {
        BitSet both = (BitSet) used.clone();
        both.or(fragment.used);
        return fragments.isEmpty()
                || bytes + fragment.bytes + Fragment.BYTES_FOR_A_VARIABLE * both.cardinality() <= limit;
    }

    void add(Fragment fragment) {
        fragments.add(fragment);
        used.or(fragment.used);
        written.or(fragment.written);
        bytes += fragment.bytes;
        if (fragment.label != null) {
            fragment.label.pc = firstPc + labels++;
            bytes += BYTES_FOR_A_LABEL;
        }
    }

    /** Its body. Every chunk of the function must have been filled. */
    byte[] write(List<Type> types) {
        variables = used.stream().toArray();
        out.number(1 + variables.length).put(1, Type.I32.code);
        used.stream().forEach(variable -> out.put(1, types.get(variable).code));
        for (int variable : variables) {
            FrameStack.writeLoad(out, variable, types.get(variable));
            access(OpCode.LOCAL_SET, variable);
        }
        writeFragments();
        written.stream()
                .forEach(variable -> FrameStack.writeStore(out, variable, types.get(variable), local(variable)));
        return out.indexed(OpCode.LOCAL_GET.opcode(), PC)
                .put(OpCode.END.opcode())
                .toBytes();
    }

    void access(OpCode opcode, int variable) {
        out.indexed(opcode.opcode(), local(variable));
    }

    /** An i32 that no other chunk sees. */
    void scratch(OpCode opcode) {
        out.indexed(opcode.opcode(), SCRATCH);
    }

    /** {@code branch} is {@code br} or {@code br_if}, inside {@code nesting} blocks of a fragment's own. */
    void jump(OpCode branch, Label target, int nesting) {
        int label = target.pc - firstPc;
        if (label >= passed && label < labels) {
            out.indexed(branch.opcode(), nesting + label - passed);
        } else {
            out.constant(target.pc);
            dispatch(branch, nesting);
        }
    }

    /** A table in the code could itself be too large for a method, so the frame stack holds it. */
    void jumpByTable(List<Label> targets) {
        scratch(OpCode.LOCAL_SET);
        FrameStack.writeLookUp(out, jumpTables.size(), SCRATCH);
        jumpTables.add(targets.stream().mapToInt(target -> target.pc).toArray());
        dispatch(OpCode.BR, 0);
    }

    /** A loop around a switch on the program counter, whose default leaves the chunk. Each label is the end of a block. */
    private void writeFragments() {
        out.put(OpCode.BLOCK.opcode(), EMPTY, OpCode.LOOP.opcode(), EMPTY);
        for (int label = 0; label < labels; label++) {
            out.put(OpCode.BLOCK.opcode(), EMPTY);
        }
        out.indexed(OpCode.LOCAL_GET.opcode(), PC)
                .constant(firstPc)
                .put(OpCode.I32_SUB.opcode())
                .indexed(OpCode.BR_TABLE.opcode(), labels);
        for (int label = 0; label < labels; label++) {
            out.number(label);
        }
        out.number(labels + 1);
        passLabel();
        for (Fragment fragment : fragments) {
            if (fragment.label != null) {
                passLabel();
            }
            fragment.writers.forEach(writer -> writer.accept(this));
        }
        out.constant(firstPc + (1 << LABEL_BITS))
                .indexed(OpCode.LOCAL_SET.opcode(), PC)
                .put(OpCode.END.opcode(), OpCode.END.opcode());
    }

    private void passLabel() {
        out.put(OpCode.END.opcode());
        passed++;
    }

    /** Branches to the switch, with the program counter that is on the stack. */
    private void dispatch(OpCode branch, int nesting) {
        out.indexed(OpCode.LOCAL_SET.opcode(), PC).indexed(branch.opcode(), nesting + labels - passed);
    }

    private int local(int variable) {
        return FIRST_VARIABLE + Arrays.binarySearch(variables, variable);
    }
}
