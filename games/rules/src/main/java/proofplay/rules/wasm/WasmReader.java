package proofplay.rules.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Reads a part of a module's binary. Whatever is malformed or cut short throws {@link ModuleRefused}. */
final class WasmReader {
    private final byte[] bytes;
    private final int start;
    private final int end;
    private int at;

    WasmReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        at = start;
    }

    static void require(boolean valid) {
        if (!valid) {
            throw ModuleRefused.invalid();
        }
    }

    int position() {
        return at;
    }

    boolean hasMore() {
        return at < end;
    }

    int next() {
        require(at < end);
        return bytes[at++] & 0xff;
    }

    void skip(int length) {
        require(length <= end - at);
        at += length;
    }

    /** An unsigned LEB128 below 2^31. Nothing that is allowed needs more. */
    int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            int part = next();
            require(shift < 28 || part < 8);
            value |= (part & 0x7f) << shift;
            if (part < 0x80) {
                return value;
            }
        }
    }

    /** The length of a list. Each entry takes a byte at least, so a false one allocates nothing. */
    int count() {
        int count = number();
        require(count <= end - at);
        return count;
    }

    /** A signed LEB128 that is not below 0. */
    int natural() {
        int value = number();
        require((bytes[at - 1] & 0x40) == 0);
        return value;
    }

    void skipSigned() {
        int last = at + 10;
        while (next() >= 0x80) {
            require(at < last);
        }
    }

    /** A part that begins with its length. */
    WasmReader sized() {
        int length = count();
        at += length;
        return new WasmReader(bytes, at - length, at);
    }

    String name() {
        int length = count();
        at += length;
        return new String(bytes, at - length, length, UTF_8);
    }

    /** A value's type, as its letter in a signature. */
    char type() {
        int code = next();
        if (code < 0x7c || code > 0x7f) {
            throw ModuleRefused.using(code == 0x7b ? "SIMD" : "reference types or multiple values");
        }
        return "dfli".charAt(code - 0x7c);
    }

    /** The next byte, which stays to be read. */
    int peek() {
        require(at < end);
        return bytes[at] & 0xff;
    }

    void copy(int from, int to, WasmWriter out) {
        out.bytes(bytes, from, to);
    }

    void copyAll(WasmWriter out) {
        copy(start, end, out);
    }
}
