package proofplay.wasm.split;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import run.endive.wasm.types.OpCode;

/** What an instruction does to the operand stack, and the most bytes of JVM bytecode that Endive makes of it. */
record Effect(int pops, @Nullable Type pushes, int bytes) {
    private static final Set<String> COMPARISONS = Set.of("EQ", "NE", "LT", "GT", "LE", "GE");
    private static final Set<String> ONE_BYTE = Set.of("ADD", "SUB", "MUL", "AND", "OR", "XOR");
    private static final Set<String> OTHER_BINARY =
            Set.of("DIV", "REM", "SHL", "SHR", "ROTL", "ROTR", "MIN", "MAX", "COPYSIGN");
    private static final Map<OpCode, Effect> KNOWN = new ConcurrentHashMap<>();

    /** Of a numeric instruction, a load or a store. */
    static Effect of(OpCode opcode) {
        return KNOWN.computeIfAbsent(opcode, Effect::fromName);
    }

    /** Such a name is a type and an operation, as in {@code I64_LOAD8_U}. */
    private static Effect fromName(OpCode opcode) {
        String[] words = opcode.name().replace("_ATOMIC", "").split("_", -1);
        Type type = Type.valueOf(words[0]);
        String operation = words[1];
        if (operation.startsWith("LOAD")) {
            return new Effect(1, type, operation.equals("LOAD") ? 8 : 13);
        }
        if (operation.startsWith("STORE")) {
            return new Effect(2, null, 10);
        }
        if (COMPARISONS.contains(operation)) {
            return new Effect(2, Type.I32, 3);
        }
        if (ONE_BYTE.contains(operation) || OTHER_BINARY.contains(operation)) {
            return new Effect(2, type, ONE_BYTE.contains(operation) ? 1 : 4);
        }
        return switch (operation) {
            case "CONST" -> new Effect(0, type, 3);
            case "EQZ" -> new Effect(1, Type.I32, 3);
            default -> new Effect(1, type, 3);
        };
    }
}
