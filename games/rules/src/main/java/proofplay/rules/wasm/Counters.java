package proofplay.rules.wasm;

/** Where a metered module keeps its fuel, an i64, and its depth, an i32. It counts the same in either place. */
public enum Counters {
    /** In two globals, which it exports as {@link MeteredModule#FUEL} and {@link MeteredModule#DEPTH}. */
    GLOBALS,

    /**
     * Behind atomic loads and stores, which a game's own code may not use. This is for an engine that reaches globals slowly, and answers those from
     * outside the module's memory, whatever their address.
     */
    ATOMICS;

    private static final int ATOMIC = 0xfe;

    /** Writes what puts a counter on the stack. {@code global} is its index as one. */
    void get(WasmWriter out, int global, boolean wide) {
        if (this == GLOBALS) {
            out.indexed(Opcode.GLOBAL_GET, global);
        } else {
            out.constant(0).put(ATOMIC, wide ? 0x11 : 0x10, wide ? 3 : 2, 0);
        }
    }

    /** Writes what sets a counter to a local's value. */
    void set(WasmWriter out, int global, boolean wide, int local) {
        if (this == GLOBALS) {
            out.indexed(Opcode.LOCAL_GET, local).indexed(Opcode.GLOBAL_SET, global);
        } else {
            out.constant(0).indexed(Opcode.LOCAL_GET, local).put(ATOMIC, wide ? 0x18 : 0x17, wide ? 3 : 2, 0);
        }
    }
}
