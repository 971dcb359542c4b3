package proofplay.rules.wasm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Rewrites functions so that they count for themselves, since no engine counts alike.
 *
 * <p>Entering a function, a loop or a long branch of an {@code if} takes fuel for every instruction in it, whether that runs or not. A call adds its callee's frame to the
 * depth. The bits of a NaN differ between processors, so it is made the same one wherever they could be seen.
 */
final class Metering {
    /** A function this short, with no loop or call, is paid for by its caller. */
    private static final int PREPAID = 200;

    /** A shorter branch is paid for by what holds it, since a charge takes instructions itself. */
    private static final int LONG_BRANCH = 40;

    /** Filling or copying 16 bytes takes a unit of fuel. */
    private static final int BULK_SHIFT = 4;

    /** Growing the memory may copy every page. */
    private static final int FUEL_PER_PAGE = 512;

    private final List<FunctionBody> bodies;
    private final Counters counters;
    private final int imports;
    private final int fuel;
    private final int depth;
    private final int largestFrame;
    private final boolean[] leaf;
    private final boolean[] prepaid;

    /** The last body is the {@link Batch}. As globals, the two counters follow the module's own. */
    Metering(List<FunctionBody> bodies, int imports, int globals, Counters counters) {
        this.counters = counters;
        this.bodies = bodies;
        this.imports = imports;
        fuel = globals;
        depth = globals + 1;
        largestFrame = bodies.stream().mapToInt(FunctionBody::frame).max().orElse(0);
        leaf = new boolean[bodies.size()];
        prepaid = new boolean[bodies.size()];
        for (int i = 0; i < leaf.length; i++) {
            FunctionBody body = bodies.get(i);
            leaf[i] = !body.has(Opcode.CALL) && !body.has(Opcode.CALL_INDIRECT);
            prepaid[i] = leaf[i] && !body.has(Opcode.LOOP) && body.instructions.size() <= PREPAID;
        }
    }

    /** The code section. */
    WasmWriter code() {
        WasmWriter section = new WasmWriter().number(bodies.size());
        for (int i = 0; i < bodies.size(); i++) {
            section.sized(new Rewrite(bodies.get(i)).write(prepaid[i]));
        }
        return section;
    }

    /** What to charge after each instruction, and in the last place, on entry. */
    private int[] charges(FunctionBody body) {
        int entry = body.instructions.size();
        int[] charges = new int[entry + 1];
        Deque<Integer> open = new ArrayDeque<>(List.of(entry));
        for (int at = 0; at < entry; at++) {
            int opcode = body.instructions.get(at).opcode();
            charges[open.getFirst()] += cost(body.instructions.get(at));
            if ((opcode == Opcode.END || opcode == Opcode.ELSE) && open.size() > 1) {
                int start = open.pop();
                int kind = body.instructions.get(start).opcode();
                if (kind == Opcode.BLOCK || (kind != Opcode.LOOP && charges[start] < LONG_BRANCH)) {
                    charges[open.getFirst()] += charges[start];
                    charges[start] = 0;
                }
            }
            if (opcode >= Opcode.BLOCK && opcode <= Opcode.ELSE) {
                open.push(at);
            }
        }
        return charges;
    }

    private int cost(FunctionBody.Instruction instruction) {
        int callee = instruction.operand() - imports;
        if (instruction.opcode() == Opcode.CALL && callee >= 0 && prepaid[callee]) {
            return 1 + bodies.get(callee).instructions.size();
        }
        return instruction.opcode() == Opcode.CALL_INDIRECT ? 1 + PREPAID : 1;
    }

    /**
     * One function on its way out. It gains four locals, one of each type. A local is quicker to reach than a counter, so a function that loops holds
     * the fuel in its i64, and hands it back around calls and as it ends.
     */
    private final class Rewrite {
        private final FunctionBody body;
        private final boolean holdsFuel;
        private final int heldFuel;
        private final WasmWriter out = new WasmWriter();

        Rewrite(FunctionBody body) {
            this.body = body;
            holdsFuel = body.has(Opcode.LOOP);
            heldFuel = body.locals + 1;
        }

        byte[] write(boolean paidFor) {
            out.number(body.localGroups + 4);
            body.code.copy(body.localsStart, body.localsEnd, out);
            out.put(1, 0x7f, 1, 0x7e, 1, 0x7d, 1, 0x7c);
            int[] charges = paidFor ? new int[body.instructions.size() + 1] : charges(body);
            takeFuel();
            if (holdsFuel) {
                // A branch out of the function now ends here, before the fuel is handed back.
                out.put(Opcode.BLOCK, body.result);
            }
            if (!paidFor) {
                charge(() -> out.constant(charges[body.instructions.size()]));
            }
            for (int at = 0; at < body.instructions.size(); at++) {
                FunctionBody.Instruction instruction = body.instructions.get(at);
                int cost = charges[at];
                int frame = frameOf(instruction);
                boolean spends = calleeSpends(instruction);
                if (spends || instruction.opcode() == Opcode.RETURN) {
                    returnFuel();
                }
                before(instruction.opcode(), frame);
                body.code.copy(instruction.start(), instruction.end(), out);
                if (spends) {
                    takeFuel();
                }
                if (cost > 0) {
                    charge(() -> out.constant(cost));
                } else if (instruction.opcode() == Opcode.MEMORY_GROW) {
                    trapUnlessGrown();
                } else if (frame > 0) {
                    deepen(-frame);
                }
            }
            if (holdsFuel) {
                returnFuel();
                out.put(Opcode.END);
            }
            return out.toBytes();
        }

        private boolean calleeSpends(FunctionBody.Instruction instruction) {
            int callee = instruction.operand() - imports;
            return instruction.opcode() == Opcode.CALL_INDIRECT
                    || (instruction.opcode() == Opcode.CALL && callee >= 0 && !prepaid[callee]);
        }

        private void takeFuel() {
            if (holdsFuel) {
                counters.get(out, fuel, true);
                out.indexed(Opcode.LOCAL_SET, heldFuel);
            }
        }

        private void returnFuel() {
            if (holdsFuel) {
                counters.set(out, fuel, true, heldFuel);
            }
        }

        /** What an instruction adds to the depth. A function that calls nothing cannot recurse, and adds none; nor does the batch, which stands in for the host. */
        private int frameOf(FunctionBody.Instruction instruction) {
            int callee = instruction.operand() - imports;
            if (instruction.opcode() == Opcode.CALL
                    && callee >= 0
                    && !leaf[callee]
                    && !body.equals(bodies.get(bodies.size() - 1))) {
                return bodies.get(callee).frame();
            }
            return instruction.opcode() == Opcode.CALL_INDIRECT ? largestFrame : 0;
        }

        private void before(int opcode, int frame) {
            if (frame > 0) {
                deepen(frame);
                out.indexed(Opcode.LOCAL_GET, body.locals)
                        .constant(MeteredModule.DEEPEST)
                        .put(Opcode.I32_GT_S, Opcode.IF, Opcode.EMPTY, Opcode.UNREACHABLE, Opcode.END);
            }
            switch (opcode) {
                case Opcode.BULK -> {
                    out.indexed(Opcode.LOCAL_TEE, body.locals);
                    charge(() -> out.indexed(Opcode.LOCAL_GET, body.locals)
                            .constant(BULK_SHIFT)
                            .put(Opcode.I32_SHR_U));
                }
                case Opcode.MEMORY_GROW ->
                    charge(() -> out.put(Opcode.MEMORY_SIZE, 0)
                            .constant(FUEL_PER_PAGE)
                            .put(Opcode.I32_MUL));
                case Opcode.F32_STORE, Opcode.F32_COPYSIGN, Opcode.I32_REINTERPRET_F32 ->
                    replaceNan(body.locals + 2, Opcode.F32_EQ, Opcode.F32_CONST, 0, 0, 0xc0, 0x7f);
                case Opcode.F64_STORE, Opcode.F64_COPYSIGN, Opcode.I64_REINTERPRET_F64 ->
                    replaceNan(body.locals + 3, Opcode.F64_EQ, Opcode.F64_CONST, 0, 0, 0, 0, 0, 0, 0xf8, 0x7f);
                default -> {}
            }
        }

        /** {@code amount} writes what gives an i32. */
        private void charge(Runnable amount) {
            if (holdsFuel) {
                out.indexed(Opcode.LOCAL_GET, heldFuel);
            } else {
                counters.get(out, fuel, true);
            }
            amount.run();
            out.put(Opcode.I64_EXTEND_I32_U, Opcode.I64_SUB).indexed(Opcode.LOCAL_TEE, heldFuel);
            if (!holdsFuel) {
                counters.set(out, fuel, true, heldFuel);
            }
            out.put(Opcode.I64_CONST, 0, Opcode.I64_LT_S, Opcode.IF, Opcode.EMPTY);
            returnFuel();
            out.put(Opcode.UNREACHABLE, Opcode.END);
        }

        /** Leaves the new depth in the spare i32 too. */
        private void deepen(int by) {
            counters.get(out, depth, false);
            out.constant(by).put(Opcode.I32_ADD).indexed(Opcode.LOCAL_SET, body.locals);
            counters.set(out, depth, false, body.locals);
        }

        private void trapUnlessGrown() {
            out.indexed(Opcode.LOCAL_TEE, body.locals)
                    .indexed(Opcode.LOCAL_GET, body.locals)
                    .constant(0)
                    .put(Opcode.I32_LT_S, Opcode.IF, Opcode.EMPTY);
            out.constant(MeteredModule.OUT_OF_MEMORY).indexed(Opcode.LOCAL_SET, body.locals);
            counters.set(out, depth, false, body.locals);
            out.put(Opcode.UNREACHABLE, Opcode.END);
        }

        private void replaceNan(int local, int equals, int... canonical) {
            out.indexed(Opcode.LOCAL_TEE, local).put(canonical);
            out.indexed(Opcode.LOCAL_GET, local)
                    .indexed(Opcode.LOCAL_GET, local)
                    .put(equals, Opcode.SELECT);
        }
    }
}
