package proofplay.rules.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes a part of a module's binary. */
public final class WasmWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public WasmWriter put(int... bytes) {
        for (int each : bytes) {
            out.write(each);
        }
        return this;
    }

    public void bytes(byte[] source, int from, int to) {
        out.write(source, from, to - from);
    }

    public WasmWriter append(WasmWriter other) {
        byte[] more = other.toBytes();
        bytes(more, 0, more.length);
        return this;
    }

    /** An unsigned LEB128. */
    public WasmWriter number(int value) {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write((rest & 0x7f) | 0x80);
        }
        return put(rest);
    }

    /** The instruction {@code i32.const}. */
    public WasmWriter constant(int value) {
        put(Opcode.I32_CONST);
        int rest = value;
        for (; rest < -0x40 || rest >= 0x40; rest >>= 7) {
            out.write((rest & 0x7f) | 0x80);
        }
        return put(rest & 0x7f);
    }

    /** An instruction that takes an index. */
    public WasmWriter indexed(int opcode, int index) {
        return put(opcode).number(index);
    }

    WasmWriter name(String name) {
        return sized(name.getBytes(UTF_8));
    }

    public WasmWriter sized(byte[] part) {
        number(part.length).bytes(part, 0, part.length);
        return this;
    }

    public byte[] toBytes() {
        return out.toByteArray();
    }
}
