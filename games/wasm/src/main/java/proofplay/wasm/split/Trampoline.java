package proofplay.wasm.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import proofplay.rules.wasm.WasmWriter;
import run.endive.wasm.types.OpCode;

/** What takes a split function's place: it makes a frame, and calls the chunk that the program counter names until the function has returned. */
final class Trampoline {
    /** One function chooses among at most 256, so that it stays small too. */
    private static final int CHOICE_BITS = 8;

    private static final int CHOICES = 1 << CHOICE_BITS;

    private Trampoline() {}

    /** Its body. {@code define} adds a function with the signature of a chunk to the module, and gives its index. */
    static byte[] write(Body body, Flattening flat, List<Integer> chunks, ToIntFunction<byte[]> define) {
        List<Integer> functions = chunks;
        int shift = Chunk.LABEL_BITS;
        for (; functions.size() > CHOICES; shift += CHOICE_BITS) {
            List<Integer> choosers = new ArrayList<>();
            for (int first = 0; first < functions.size(); first += CHOICES) {
                WasmWriter chooser = new WasmWriter().put(0);
                writeCall(chooser, functions.subList(first, Math.min(functions.size(), first + CHOICES)), 0, shift);
                choosers.add(define.applyAsInt(chooser.put(OpCode.END.opcode()).toBytes()));
            }
            functions = choosers;
        }
        Type result = body.function.result;
        int resultVariable = result == null ? -1 : flat.result(result);
        int pc = body.parameters;
        WasmWriter out = new WasmWriter().put(1, 1, Type.I32.code);
        FrameStack.writeResize(out, flat.variables.size());
        for (int parameter = 0; parameter < body.parameters; parameter++) {
            FrameStack.writeStore(out, parameter, body.locals.get(parameter), parameter);
        }
        out.put(OpCode.LOOP.opcode(), Chunk.EMPTY);
        writeCall(out, functions, pc, shift);
        out.indexed(OpCode.LOCAL_TEE.opcode(), pc)
                .constant(Fragment.Label.RETURNED)
                .put(OpCode.I32_NE.opcode(), OpCode.BR_IF.opcode(), 0, OpCode.END.opcode());
        if (result != null) {
            FrameStack.writeLoad(out, resultVariable, result);
        }
        FrameStack.writeResize(out, -flat.variables.size());
        return out.put(OpCode.END.opcode()).toBytes();
    }

    /** Writes a call of the function that eight bits of the program counter choose. */
    private static void writeCall(WasmWriter out, List<Integer> functions, int pc, int shift) {
        out.put(OpCode.BLOCK.opcode(), Type.I32.code);
        functions.forEach(function -> out.put(OpCode.BLOCK.opcode(), Chunk.EMPTY));
        out.indexed(OpCode.LOCAL_GET.opcode(), pc)
                .constant(shift)
                .put(OpCode.I32_SHR_U.opcode())
                .constant(CHOICES - 1)
                .put(OpCode.I32_AND.opcode())
                .indexed(OpCode.BR_TABLE.opcode(), functions.size() - 1);
        for (int choice = 0; choice < functions.size(); choice++) {
            out.number(choice);
        }
        for (int choice = 0; choice < functions.size(); choice++) {
            Chunk.call(out.put(OpCode.END.opcode()), functions.get(choice), pc);
            out.indexed(OpCode.BR.opcode(), functions.size() - 1 - choice);
        }
        out.put(OpCode.END.opcode());
    }
}
