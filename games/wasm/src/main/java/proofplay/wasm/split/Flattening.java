package proofplay.wasm.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.wasm.split.Body.Block;
import proofplay.wasm.split.Body.Instruction;
import proofplay.wasm.split.Fragment.Label;
import run.endive.wasm.types.OpCode;

/**
 * Turns a function into fragments. A block that fits in a chunk stays whole, so that an inner loop runs as fast as in a small function. Any other block
 * is flattened to labels and jumps. Operands that are live where a fragment ends are spilled to variables.
 */
final class Flattening {
    /** More than a call can take, and few enough to spill in one fragment. */
    private static final int MOST_OPERANDS = 40;

    /** Setting the program counter, jumping, and taking a value along. */
    private static final int BYTES_FOR_A_JUMP = 16;

    /** In place of a height: the variable in which a jump takes a value along. */
    private static final int CARRIED = -1;

    /** The function's locals, and then those for spilled operands. */
    final List<Type> variables;

    final List<Fragment> fragments = new ArrayList<>();

    private record Spill(int height, Type type) {}

    private final Body body;
    private final byte[] code;
    private final FunctionSplitter.Limits limits;
    private final Map<Spill, Integer> spills = new HashMap<>();
    private final Map<Block, Label> targets = new HashMap<>();
    private final Map<Block, Label> elses = new HashMap<>();
    private final List<Type> stack = new ArrayList<>();

    /** How many operands, from the bottom, are in variables. */
    private int spilled;

    private Fragment current = new Fragment(null);

    /** {@code code} is the module's file. */
    Flattening(Body body, byte[] code, FunctionSplitter.Limits limits) {
        this.body = body;
        this.code = code;
        this.limits = limits;
        variables = new ArrayList<>(body.locals);
        targets.put(body.function, new Label());
        for (int at = 0; at < body.instructions.size(); at++) {
            Instruction instruction = body.instructions.get(at);
            if (!Body.opensBlock(instruction.opcode())) {
                flatten(instruction, at > 0 && body.instructions.get(at - 1).endsFlow());
            } else if (staysWhole(at)) {
                copyWhole(at);
                at = instruction.block().end;
            } else {
                open(instruction.block());
            }
            int operands = stack.size() - spilled;
            if (operands == 0 || operands >= MOST_OPERANDS || current.bytesWithVariables() > limits.chunk() / 4) {
                cut(null);
            }
        }
    }

    /** The variable that holds the function's result once it has returned. */
    int result(Type type) {
        return variable(CARRIED, type);
    }

    private void flatten(Instruction instruction, boolean unreachable) {
        OpCode opcode = instruction.opcode();
        if (opcode == OpCode.ELSE || opcode == OpCode.END) {
            close(instruction.block(), opcode, unreachable);
        } else if (instruction.targets().isEmpty()) {
            load(instruction.effect().pops());
            copy(instruction);
            replace(instruction.effect().pops(), instruction.effect().pushes());
        } else {
            int conditions = instruction.effect().pops();
            load(conditions + (instruction.targets().getFirst().carried() == null ? 0 : 1));
            jump(instruction, 0, stack.size() - spilled);
            replace(conditions, null);
        }
        if (instruction.endsFlow()) {
            replace(stack.size() - instruction.block().height, null);
        }
    }

    /** A {@code br_table} that leaves the block has both kinds of target, so the blocks around it are flattened. */
    private boolean staysWhole(int start) {
        Block block = body.instructions.get(start).block();
        Fragment trial = new Fragment(null);
        for (Instruction each : body.instructions.subList(start, block.end + 1)) {
            boolean leaves = leaves(each, block);
            trial.bytes += each.effect().bytes() + (leaves ? BYTES_FOR_A_JUMP : 0);
            if (each.local() >= 0) {
                trial.used.set(each.local());
            }
            if ((leaves && each.opcode() == OpCode.BR_TABLE) || trial.bytes > limits.block()) {
                return false;
            }
        }
        return trial.bytesWithVariables() <= limits.block();
    }

    private void copyWhole(int start) {
        Instruction first = body.instructions.get(start);
        Block block = first.block();
        cut(null);
        load(first.effect().pops());
        for (Instruction each : body.instructions.subList(start, block.end + 1)) {
            if (leaves(each, block)) {
                jump(each, each.block().depth - block.depth + 1, 0);
            } else {
                copy(each);
            }
        }
        replace(first.effect().pops(), block.result);
    }

    private static boolean leaves(Instruction instruction, Block block) {
        return instruction.targets().stream().anyMatch(target -> target.depth < block.depth);
    }

    /** What lies below a flattened block is spilled as it opens, so a jump to it has nothing to spill. */
    private void open(Block block) {
        Label target = new Label();
        targets.put(block, target);
        cut(block.opcode == OpCode.LOOP ? target : null);
        if (block.opcode == OpCode.IF) {
            Label otherwise = block.hasElse ? new Label() : target;
            elses.put(block, otherwise);
            load(1);
            current.add(3 + BYTES_FOR_A_JUMP, chunk -> {
                chunk.out.put(OpCode.I32_EQZ.opcode());
                chunk.jump(OpCode.BR_IF, otherwise, 0);
            });
            replace(1, null);
        }
    }

    private void close(Block block, OpCode opcode, boolean unreachable) {
        Type result = block.result;
        if (result != null && !unreachable) {
            load(1);
            access(OpCode.LOCAL_SET, variable(CARRIED, result));
            replace(1, null);
        }
        Label target = label(targets, block);
        if (opcode == OpCode.ELSE || block.depth == 0) {
            current.add(BYTES_FOR_A_JUMP, chunk -> chunk.jump(OpCode.BR, target, 0));
            cut(opcode == OpCode.ELSE ? label(elses, block) : null);
            return;
        }
        cut(block.opcode == OpCode.LOOP ? new Label() : target);
        if (result != null) {
            access(OpCode.LOCAL_GET, variable(CARRIED, result));
            replace(0, result);
        }
    }

    /** {@code nesting} is how many whole blocks are around the branch, and {@code dropped} how many more operands it may leave behind. */
    private void jump(Instruction branch, int nesting, int dropped) {
        boolean conditional = branch.effect().pops() > 0;
        Type carried = branch.targets().getFirst().carried();
        if (carried != null) {
            if (conditional) {
                current.add(0, chunk -> chunk.scratch(OpCode.LOCAL_SET));
            }
            access(OpCode.LOCAL_TEE, variable(CARRIED, carried));
            if (conditional) {
                current.add(0, chunk -> chunk.scratch(OpCode.LOCAL_GET));
            }
        }
        List<Label> labels =
                branch.targets().stream().map(target -> label(targets, target)).toList();
        if (branch.opcode() == OpCode.BR_TABLE) {
            current.add(2 * BYTES_FOR_A_JUMP + dropped, chunk -> chunk.jumpByTable(labels));
        } else {
            current.add(
                    BYTES_FOR_A_JUMP + dropped + branch.effect().bytes(),
                    chunk -> chunk.jump(conditional ? OpCode.BR_IF : OpCode.BR, labels.getFirst(), nesting));
        }
    }

    private void copy(Instruction instruction) {
        if (instruction.local() >= 0) {
            access(instruction.opcode(), instruction.local());
        } else {
            current.add(
                    instruction.effect().bytes(),
                    chunk -> chunk.out.bytes(code, instruction.start(), instruction.end()));
        }
    }

    private void access(OpCode opcode, int variable) {
        current.used.set(variable);
        if (opcode != OpCode.LOCAL_GET) {
            current.written.set(variable);
        }
        current.add(opcode == OpCode.LOCAL_TEE ? 3 : 2, chunk -> chunk.access(opcode, variable));
    }

    /** Has so many operands, from the top, on the real stack. */
    private void load(int operands) {
        if (stack.size() - spilled < operands) {
            spill();
            spilled -= operands;
            for (int height = spilled; height < stack.size(); height++) {
                access(OpCode.LOCAL_GET, variable(height, stack.get(height)));
            }
        }
    }

    private void spill() {
        for (int height = stack.size() - 1; height >= spilled; height--) {
            access(OpCode.LOCAL_SET, variable(height, stack.get(height)));
        }
        spilled = stack.size();
    }

    private void replace(int popped, @Nullable Type pushed) {
        stack.subList(stack.size() - popped, stack.size()).clear();
        spilled = Math.min(spilled, stack.size());
        if (pushed != null) {
            stack.add(pushed);
        }
    }

    private void cut(@Nullable Label next) {
        spill();
        if (current.label != null || !current.writers.isEmpty()) {
            fragments.add(current);
        }
        current = new Fragment(next);
    }

    private int variable(int height, Type type) {
        return spills.computeIfAbsent(new Spill(height, type), unknown -> {
            variables.add(type);
            return variables.size() - 1;
        });
    }

    private static Label label(Map<Block, Label> labels, Block block) {
        return Objects.requireNonNull(labels.get(block));
    }
}
