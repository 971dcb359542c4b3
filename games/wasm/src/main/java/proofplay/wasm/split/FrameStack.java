package proofplay.wasm.split;

import java.util.Arrays;
import proofplay.rules.wasm.WasmWriter;
import run.endive.runtime.Memory;
import run.endive.wasm.types.OpCode;

/**
 * One instance's frames of split functions, and their jump tables. They must lie outside the memory that the game sees, so the code reaches them through
 * atomic read-modify-write instructions, which a game may not use and Endive hands to the {@link Memory}. The limit on call depth bounds its size.
 */
public abstract class FrameStack implements Memory {
    private static final int ATOMIC = 0xfe;
    private static final int I32_ADD = 0x1e;
    private static final int I64_OR = 0x34;
    private static final int I32_EXCHANGE = 0x41;
    private static final int I64_EXCHANGE = 0x42;

    /** The logarithms of the alignments that Endive insists on. */
    private static final int I32_ALIGNMENT = 2;

    private static final int I64_ALIGNMENT = 3;

    private final int[][] jumpTables;
    private long[] slots = {};
    private int top;

    protected FrameStack(FunctionSplitter.Split module) {
        jumpTables = module.jumpTables().toArray(int[][]::new);
    }

    /** Writes what pushes a frame of zeros, or with a negative size pops one. */
    static void writeResize(WasmWriter out, int size) {
        out.constant(0).constant(size).put(ATOMIC, I32_ADD, I32_ALIGNMENT, 0, OpCode.DROP.opcode());
    }

    @Override
    public final int atomicAddInt(int unused, int size) {
        if (top + size > slots.length) {
            slots = Arrays.copyOf(slots, 2 * (top + size));
        }
        if (size > 0) {
            Arrays.fill(slots, top, top + size, 0);
        }
        top += size;
        return 0;
    }

    static void writeLoad(WasmWriter out, int variable, Type type) {
        out.constant(variable << I64_ALIGNMENT).put(OpCode.I64_CONST.opcode(), 0, ATOMIC, I64_OR, I64_ALIGNMENT, 0);
        type.fromBits(out);
    }

    @Override
    public final long atomicOrLong(int address, long unused) {
        return slots[top - 1 - (address >> I64_ALIGNMENT)];
    }

    static void writeStore(WasmWriter out, int variable, Type type, int fromLocal) {
        type.toBits(out.constant(variable << I64_ALIGNMENT).indexed(OpCode.LOCAL_GET.opcode(), fromLocal));
        out.put(ATOMIC, I64_EXCHANGE, I64_ALIGNMENT, 0, OpCode.DROP.opcode());
    }

    @Override
    public final long atomicXchgLong(int address, long value) {
        slots[top - 1 - (address >> I64_ALIGNMENT)] = value;
        return 0;
    }

    /** Writes what gives a jump table's entry. As in {@code br_table}, the last is the default. */
    static void writeLookUp(WasmWriter out, int table, int indexLocal) {
        out.constant(table << I32_ALIGNMENT)
                .indexed(OpCode.LOCAL_GET.opcode(), indexLocal)
                .put(ATOMIC, I32_EXCHANGE, I32_ALIGNMENT, 0);
    }

    @Override
    public final int atomicXchgInt(int address, int index) {
        int[] table = jumpTables[address >> I32_ALIGNMENT];
        return table[index < 0 || index >= table.length ? table.length - 1 : index];
    }
}
