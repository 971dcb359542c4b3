package proofplay.wasm.split;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import run.endive.wasm.types.AnnotatedInstruction;
import run.endive.wasm.types.FunctionBody;
import run.endive.wasm.types.FunctionType;
import run.endive.wasm.types.OpCode;

/** A valid function without its dead code, with each instruction's effect and each branch's targets. */
final class Body {
    /** Past this many locals, an access may need the JVM's {@code wide} prefix. */
    private static final int NARROW_LOCALS = 120;

    private static final int BYTES_TO_ZERO_A_LOCAL = 7;

    /** A {@code block}, {@code loop} or {@code if}, or the function itself. */
    static final class Block {
        final OpCode opcode;
        final @Nullable Type result;

        /** How many blocks are around it. */
        final int depth;

        /** Of the operand stack below it. */
        final int height;

        /** The index of the instruction that ends it. */
        int end;

        boolean hasElse;

        Block(OpCode opcode, @Nullable Type result, int depth, int height) {
            this.opcode = opcode;
            this.result = result;
            this.depth = depth;
            this.height = height;
        }

        /** The value that a branch to it takes along. */
        @Nullable
        Type carried() {
            return opcode == OpCode.LOOP ? null : result;
        }
    }

    /**
     * One instruction.
     *
     * @param start where its bytes begin in the module's file
     * @param local the local that it reads or writes, if any
     * @param block the block that it opens, or else the innermost around it
     * @param targets those of a branch or {@code return}
     */
    record Instruction(OpCode opcode, int start, int end, int local, Effect effect, Block block, List<Block> targets) {
        boolean endsFlow() {
            return opcode == OpCode.UNREACHABLE || (opcode != OpCode.BR_IF && !targets.isEmpty());
        }
    }

    final List<Type> locals;
    final int parameters;
    final Block function;
    final List<Instruction> instructions = new ArrayList<>();

    private final Signatures signatures;
    private final List<Block> open = new ArrayList<>();
    private final List<Type> stack = new ArrayList<>();

    Body(FunctionBody code, FunctionType type, Signatures signatures) {
        this.signatures = signatures;
        locals = Stream.concat(type.params().stream(), code.localTypes().stream())
                .map(Type::of)
                .toList();
        parameters = type.params().size();
        function = new Block(OpCode.BLOCK, Type.ofResult(type.returns()), 0, 0);
        open.add(function);
        List<AnnotatedInstruction> all = code.instructions();
        for (int at = 0; at < all.size(); at++) {
            AnnotatedInstruction given = all.get(at);
            int end = at + 1 < all.size() ? all.get(at + 1).address() : given.address() + 1;
            Instruction decoded = decode(given, end);
            instructions.add(decoded);
            if (decoded.endsFlow()) {
                at = lastDead(all, at);
            }
        }
    }

    static boolean opensBlock(OpCode opcode) {
        return opcode == OpCode.BLOCK || opcode == OpCode.LOOP || opcode == OpCode.IF;
    }

    /** An upper bound on the size of its JVM method. */
    int bytes() {
        int bytes = BYTES_TO_ZERO_A_LOCAL * locals.size();
        for (Instruction each : instructions) {
            bytes += each.effect().bytes() + (each.local() >= 0 && locals.size() > NARROW_LOCALS ? 2 : 0);
        }
        return bytes;
    }

    private static int lastDead(List<AnnotatedInstruction> all, int branch) {
        int nested = 0;
        for (int at = branch + 1; ; at++) {
            OpCode opcode = all.get(at).opcode();
            if (nested == 0 && (opcode == OpCode.END || opcode == OpCode.ELSE)) {
                return at - 1;
            }
            nested += opensBlock(opcode) ? 1 : opcode == OpCode.END ? -1 : 0;
        }
    }

    private Instruction decode(AnnotatedInstruction given, int end) {
        OpCode opcode = given.opcode();
        List<Block> targets = switch (opcode) {
            case BR, BR_IF, BR_TABLE ->
                LongStream.of(given.operands())
                        .mapToObj(out -> open.get(open.size() - 1 - (int) out))
                        .toList();
            case RETURN -> List.of(function);
            default -> List.of();
        };
        int index = given.operandCount() == 0 ? 0 : (int) given.operand(0);
        Effect effect = effect(opcode, index, targets);
        Block block = open.getLast();
        truncate(opcode == OpCode.END || opcode == OpCode.ELSE ? block.height : stack.size() - effect.pops());
        if (effect.pushes() != null) {
            stack.add(effect.pushes());
        }
        if (opensBlock(opcode)) {
            block = new Block(opcode, Type.ofBlock(index), open.size(), stack.size());
            open.add(block);
        } else if (opcode == OpCode.ELSE) {
            block.hasElse = true;
        } else if (opcode == OpCode.END) {
            open.removeLast().end = instructions.size();
        }
        boolean usesLocal = opcode == OpCode.LOCAL_GET || opcode == OpCode.LOCAL_SET || opcode == OpCode.LOCAL_TEE;
        return new Instruction(opcode, given.address(), end, usesLocal ? index : -1, effect, block, targets);
    }

    private Effect effect(OpCode opcode, int index, List<Block> targets) {
        return switch (opcode) {
            case NOP, BLOCK, LOOP -> new Effect(0, null, 0);
            case IF -> new Effect(1, null, 3);
            case ELSE -> new Effect(0, null, 3);
            case END -> new Effect(0, open.getLast().result, open.size() == 1 ? 1 : 0);
            case UNREACHABLE -> new Effect(0, null, 4);
            case RETURN, BR -> new Effect(0, null, 6 + unwinding(targets, 0));
            case BR_IF -> new Effect(1, null, 9 + unwinding(targets, 1));
            case BR_TABLE -> new Effect(1, null, 20 + 4 * targets.size() + unwinding(targets, 1));
            case CALL -> call(signatures.function(index), 0);
            case CALL_INDIRECT -> call(signatures.type(index), 1);
            case DROP -> new Effect(1, null, 1);
            case SELECT, SELECT_T -> new Effect(3, stack.get(stack.size() - 2), 6);
            case LOCAL_GET -> new Effect(0, locals.get(index), 2);
            case LOCAL_SET -> new Effect(1, null, 2);
            case LOCAL_TEE -> new Effect(1, locals.get(index), 3);
            case GLOBAL_GET -> new Effect(0, signatures.global(index), 12);
            case GLOBAL_SET -> new Effect(1, null, 12);
            case MEMORY_SIZE -> new Effect(0, Type.I32, 7);
            case MEMORY_GROW -> new Effect(1, Type.I32, 7);
            case MEMORY_COPY, MEMORY_FILL -> new Effect(3, null, 7);
            default -> Effect.of(opcode);
        };
    }

    private static Effect call(FunctionType callee, int tableIndices) {
        return new Effect(callee.params().size() + tableIndices, Type.ofResult(callee.returns()), 10);
    }

    /** A branch pops the operands that it leaves behind, one instruction for each. */
    private int unwinding(List<Block> targets, int conditions) {
        return targets.stream()
                .distinct()
                .mapToInt(target -> stack.size() - conditions - target.height - (target.carried() == null ? 0 : 1))
                .filter(dropped -> dropped > 0)
                .map(dropped -> dropped + 14)
                .sum();
    }

    private void truncate(int height) {
        stack.subList(height, stack.size()).clear();
    }
}
