package proofplay.rules.wasm;

/**
 * A function that is added to every module, and takes several steps in one call. On the JVM a call into a module costs several times what a simple step
 * does. Its arguments are six inputs of five bits, six more, and how many to take. It gives 0 if the game goes on, -1 if it ends with no win, and after
 * a win, how many inputs were left before the winning one.
 */
public final class Batch {
    public static final int BITS = 5;
    public static final int IN_A_WORD = 6;

    private static final int INPUTS = 0;
    private static final int MORE_INPUTS = 1;
    private static final int LEFT = 2;
    private static final int STATUS = 3;

    private Batch() {}

    /** Its body, given the index of the module's own {@code step}. */
    static byte[] code(int step) {
        int mask = (1 << BITS) - 1;
        WasmWriter out = new WasmWriter().put(1, 1, 0x7f, Opcode.LOOP, Opcode.EMPTY);
        out.indexed(Opcode.LOCAL_GET, INPUTS)
                .constant(mask)
                .put(Opcode.I32_AND)
                .constant(0)
                .constant(0)
                .indexed(Opcode.CALL, step);
        out.indexed(Opcode.LOCAL_TEE, STATUS).put(Opcode.IF, Opcode.EMPTY);
        out.indexed(Opcode.LOCAL_GET, LEFT)
                .constant(-1)
                .indexed(Opcode.LOCAL_GET, STATUS)
                .constant(1)
                .put(Opcode.I32_EQ, Opcode.SELECT, Opcode.RETURN, Opcode.END);
        out.indexed(Opcode.LOCAL_GET, INPUTS).constant(BITS).put(Opcode.I32_SHR_U);
        out.indexed(Opcode.LOCAL_GET, MORE_INPUTS)
                .constant(mask)
                .put(Opcode.I32_AND)
                .constant(BITS * (IN_A_WORD - 1))
                .put(Opcode.I32_SHL, Opcode.I32_OR)
                .indexed(Opcode.LOCAL_SET, INPUTS);
        out.indexed(Opcode.LOCAL_GET, MORE_INPUTS)
                .constant(BITS)
                .put(Opcode.I32_SHR_U)
                .indexed(Opcode.LOCAL_SET, MORE_INPUTS);
        out.indexed(Opcode.LOCAL_GET, LEFT)
                .constant(1)
                .put(Opcode.I32_SUB)
                .indexed(Opcode.LOCAL_TEE, LEFT)
                .indexed(Opcode.BR_IF, 0);
        return out.put(Opcode.END).constant(0).put(Opcode.END).toBytes();
    }
}
