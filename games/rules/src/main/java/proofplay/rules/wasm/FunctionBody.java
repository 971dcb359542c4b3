package proofplay.rules.wasm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** One function's code, decoded. An instruction that is not known here is refused, so none goes unmetered. Checking types is left to the engine. */
final class FunctionBody {
    /** In locals and operands together. */
    private static final int LARGEST_FRAME = 2000;

    /** What a frame takes beside those. */
    private static final int FRAME_OVERHEAD = 16;

    /** On the JVM, a call through a table passes through frames of the engine's own. */
    private static final int INDIRECT_FRAMES = 3;

    private static final int DEEPEST_NESTING = 1000;

    final WasmReader code;
    final List<Instruction> instructions = new ArrayList<>();

    /** Where the declarations of locals lie, without their count. */
    final int localsStart;

    final int localsEnd;
    final int localGroups;
    final int locals;

    /** The type of a block that gives what it gives. */
    final int result;

    private final Declared declared;
    private final Deque<Block> open = new ArrayDeque<>();
    private int height;
    private int highest;

    /** The signatures of the module's types and functions, and how many globals it has. */
    record Declared(List<String> types, List<String> functions, int globals) {}

    /** {@code operand} is the index of a called function, and otherwise 0. */
    record Instruction(int opcode, int operand, int start, int end) {}

    /** With the heights of the operand stack before and after it. */
    private record Block(int opcode, int before, int after) {}

    FunctionBody(WasmReader code, String signature, Declared declared) {
        this.code = code;
        this.declared = declared;
        result = signature.endsWith(":")
                ? Opcode.EMPTY
                : 0x7c + "dfli".indexOf(signature.charAt(signature.length() - 1));
        localGroups = code.count();
        localsStart = code.position();
        int count = signature.indexOf(':');
        for (int i = 0; i < localGroups; i++) {
            count += Math.min(code.number(), LARGEST_FRAME + 1);
            code.type();
            requireRoom(count);
        }
        locals = count;
        localsEnd = code.position();
        open.push(new Block(Opcode.BLOCK, 0, 0));
        while (!open.isEmpty()) {
            decode();
        }
        WasmReader.require(!code.hasMore());
        requireRoom(locals + highest);
    }

    /** How much of the call stack it takes. */
    int frame() {
        return FRAME_OVERHEAD * (has(Opcode.CALL_INDIRECT) ? INDIRECT_FRAMES : 1) + locals + highest;
    }

    boolean has(int opcode) {
        return instructions.stream().anyMatch(instruction -> instruction.opcode() == opcode);
    }

    boolean calls(int function) {
        return instructions.stream()
                .anyMatch(instruction -> instruction.opcode() == Opcode.CALL && instruction.operand() == function);
    }

    private void decode() {
        int start = code.position();
        int opcode = code.next();
        int operand = 0;
        switch (opcode) {
            case Opcode.BLOCK, Opcode.LOOP, Opcode.IF -> begin(opcode);
            case Opcode.ELSE -> {
                WasmReader.require(open.getFirst().opcode() == Opcode.IF);
                height = open.getFirst().before();
            }
            case Opcode.END -> height = open.pop().after();
            case Opcode.CALL -> operand = call(declared.functions());
            case Opcode.CALL_INDIRECT -> {
                push(-1);
                call(declared.types());
                index(1);
            }
            case Opcode.PREFIX -> opcode = prefixed();
            default -> push(plain(opcode));
        }
        instructions.add(new Instruction(opcode, operand, start, code.position()));
    }

    /** Reads past an instruction's operands, and gives how many values it adds to the stack. */
    private int plain(int opcode) {
        switch (opcode) {
            case Opcode.BR, Opcode.BR_IF -> index(open.size());
            case Opcode.BR_TABLE -> {
                for (int targets = code.count(); targets >= 0; targets--) {
                    index(open.size());
                }
            }
            case Opcode.TYPED_SELECT -> {
                WasmReader.require(code.number() == 1);
                code.type();
            }
            // Metering adds locals and globals after the module's own.
            case Opcode.LOCAL_GET, Opcode.LOCAL_SET, Opcode.LOCAL_TEE -> index(locals);
            case Opcode.GLOBAL_GET, Opcode.GLOBAL_SET -> index(declared.globals());
            case Opcode.MEMORY_SIZE, Opcode.MEMORY_GROW -> index(1);
            case Opcode.I32_CONST, Opcode.I64_CONST -> code.skipSigned();
            case Opcode.F32_CONST -> code.skip(4);
            case Opcode.F64_CONST -> code.skip(8);
            case Opcode.UNREACHABLE, Opcode.NOP, Opcode.RETURN, Opcode.DROP, Opcode.SELECT -> {}
            default -> {
                if (opcode >= Opcode.I32_LOAD && opcode < Opcode.MEMORY_SIZE) {
                    index(4);
                    code.number();
                    return opcode >= Opcode.I32_STORE ? -2 : 0;
                }
                if (opcode < Opcode.I32_EQZ || opcode > Opcode.I64_EXTEND32_S) {
                    throw ModuleRefused.using(feature(opcode));
                }
                return Opcode.isBinary(opcode) ? -1 : 0;
            }
        }
        return switch (opcode) {
            case Opcode.LOCAL_GET,
                    Opcode.GLOBAL_GET,
                    Opcode.MEMORY_SIZE,
                    Opcode.I32_CONST,
                    Opcode.I64_CONST,
                    Opcode.F32_CONST,
                    Opcode.F64_CONST -> 1;
            case Opcode.BR_IF, Opcode.DROP, Opcode.LOCAL_SET, Opcode.GLOBAL_SET -> -1;
            case Opcode.SELECT, Opcode.TYPED_SELECT -> -2;
            default -> 0;
        };
    }

    private int prefixed() {
        int kind = code.number();
        if (kind < 8) {
            return Opcode.PREFIX;
        }
        if (kind != 10 && kind != 11) {
            throw ModuleRefused.using("passive segments or instructions that change a table");
        }
        for (int memories = kind == 10 ? 2 : 1; memories > 0; memories--) {
            index(1);
        }
        push(-3);
        return Opcode.BULK;
    }

    private void begin(int opcode) {
        push(opcode == Opcode.IF ? -1 : 0);
        boolean empty = code.peek() == Opcode.EMPTY;
        if (empty) {
            code.next();
        } else {
            code.type();
        }
        open.push(new Block(opcode, height, height + (empty ? 0 : 1)));
        if (open.size() > DEEPEST_NESTING) {
            throw new ModuleRefused("A function nests more than the limit of " + DEEPEST_NESTING + " blocks.");
        }
    }

    private int call(List<String> signatures) {
        int index = index(signatures.size());
        String signature = signatures.get(index);
        push(-signature.indexOf(':'));
        push(signature.endsWith(":") ? 0 : 1);
        return index;
    }

    private int index(int count) {
        int index = code.number();
        WasmReader.require(index < count);
        return index;
    }

    /** Code that cannot be reached may take values that are not there. */
    private void push(int values) {
        height = Math.max(open.getFirst().before(), height + values);
        highest = Math.max(highest, height);
    }

    private static void requireRoom(int values) {
        if (values > LARGEST_FRAME) {
            throw new ModuleRefused("A function holds more than the limit of " + LARGEST_FRAME + " values at once.");
        }
    }

    private static String feature(int opcode) {
        return switch (opcode) {
            case 0xfd -> "SIMD";
            case 0xfe -> "threads";
            case 0x12, 0x13 -> "tail calls";
            case 0x06, 0x07, 0x08, 0x09, 0x0a, 0x18, 0x19, 0x1f -> "exceptions";
            default -> "the instruction 0x" + Integer.toHexString(opcode);
        };
    }
}
