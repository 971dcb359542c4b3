package proofplay.rules.wasm;

/** The instructions that metering looks for or writes, by their names in the WebAssembly specification. */
final class Opcode {
    static final int UNREACHABLE = 0x00;
    static final int NOP = 0x01;
    static final int BLOCK = 0x02;
    static final int LOOP = 0x03;
    static final int IF = 0x04;
    static final int ELSE = 0x05;
    static final int END = 0x0b;
    static final int BR = 0x0c;
    static final int BR_IF = 0x0d;
    static final int BR_TABLE = 0x0e;
    static final int RETURN = 0x0f;
    static final int CALL = 0x10;
    static final int CALL_INDIRECT = 0x11;
    static final int DROP = 0x1a;
    static final int SELECT = 0x1b;
    static final int TYPED_SELECT = 0x1c;
    static final int LOCAL_GET = 0x20;
    static final int LOCAL_SET = 0x21;
    static final int LOCAL_TEE = 0x22;
    static final int GLOBAL_GET = 0x23;
    static final int GLOBAL_SET = 0x24;
    static final int I32_LOAD = 0x28;
    static final int I32_STORE = 0x36;
    static final int F32_STORE = 0x38;
    static final int F64_STORE = 0x39;
    static final int MEMORY_SIZE = 0x3f;
    static final int MEMORY_GROW = 0x40;
    static final int I32_CONST = 0x41;
    static final int I64_CONST = 0x42;
    static final int F32_CONST = 0x43;
    static final int F64_CONST = 0x44;
    static final int I32_EQZ = 0x45;
    static final int I32_EQ = 0x46;
    static final int I32_LT_S = 0x48;
    static final int I32_GT_S = 0x4a;
    static final int I64_LT_S = 0x53;
    static final int F32_EQ = 0x5b;
    static final int F64_EQ = 0x61;
    static final int I32_ADD = 0x6a;
    static final int I32_SUB = 0x6b;
    static final int I32_MUL = 0x6c;
    static final int I32_AND = 0x71;
    static final int I32_OR = 0x72;
    static final int I32_SHL = 0x74;
    static final int I32_SHR_U = 0x76;
    static final int I64_SUB = 0x7d;
    static final int F32_COPYSIGN = 0x98;
    static final int F64_COPYSIGN = 0xa6;
    static final int I64_EXTEND_I32_U = 0xad;
    static final int I32_REINTERPRET_F32 = 0xbc;
    static final int I64_REINTERPRET_F64 = 0xbd;
    static final int I64_EXTEND32_S = 0xc4;

    /** Begins the saturating conversions, {@code memory.copy} and {@code memory.fill}. */
    static final int PREFIX = 0xfc;

    /** No opcode, but what the last two of those are decoded as. */
    static final int BULK = 0x100;

    /** The type of a block with no result. */
    static final int EMPTY = 0x40;

    private Opcode() {}

    /** Whether a numeric instruction takes two values. */
    static boolean isBinary(int opcode) {
        return (opcode >= 0x46 && opcode <= 0x66 && opcode != 0x50)
                || (opcode >= 0x6a && opcode <= 0x78)
                || (opcode >= 0x7c && opcode <= 0x8a)
                || (opcode >= 0x92 && opcode <= 0x98)
                || (opcode >= 0xa0 && opcode <= 0xa6);
    }
}
