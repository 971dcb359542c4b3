package proofplay.wasm.split;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.rules.wasm.WasmWriter;
import run.endive.wasm.types.OpCode;
import run.endive.wasm.types.ValType;

/** The four value types that a game's module may use. */
enum Type {
    I32(0x7f),
    I64(0x7e),
    F32(0x7d),
    F64(0x7c);

    /** In the binary format. */
    final int code;

    Type(int code) {
        this.code = code;
    }

    static Type of(ValType type) {
        return switch (type.opcode()) {
            case ValType.ID.I32 -> I32;
            case ValType.ID.I64 -> I64;
            case ValType.ID.F32 -> F32;
            default -> F64;
        };
    }

    static @Nullable Type ofResult(List<ValType> results) {
        return results.isEmpty() ? null : of(results.getFirst());
    }

    /** The result of a block, from the byte that follows its opcode. */
    static @Nullable Type ofBlock(int code) {
        for (Type type : values()) {
            if (type.code == code) {
                return type;
            }
        }
        return null;
    }

    /** Writes what turns a value of this type into an i64 with the same bits. */
    void toBits(WasmWriter out) {
        switch (this) {
            case I32 -> out.put(OpCode.I64_EXTEND_I32_S.opcode());
            case I64 -> {}
            case F32 -> out.put(OpCode.I32_REINTERPRET_F32.opcode(), OpCode.I64_EXTEND_I32_S.opcode());
            case F64 -> out.put(OpCode.I64_REINTERPRET_F64.opcode());
        }
    }

    void fromBits(WasmWriter out) {
        switch (this) {
            case I32 -> out.put(OpCode.I32_WRAP_I64.opcode());
            case I64 -> {}
            case F32 -> out.put(OpCode.I32_WRAP_I64.opcode(), OpCode.F32_REINTERPRET_I32.opcode());
            case F64 -> out.put(OpCode.F64_REINTERPRET_I64.opcode());
        }
    }
}
