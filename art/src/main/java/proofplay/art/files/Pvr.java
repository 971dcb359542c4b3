package proofplay.art.files;

import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;

/** PowerVR's container, version 3. */
final class Pvr {
    private static final int HEADER = 52;
    private static final int PREMULTIPLIED = 0x2;
    private static final int ORIENTATION_KEY = 3;
    private static final int FIRST_ASTC = 27;
    /** The channel names "rgba", then eight bits for each. */
    private static final long RGBA_8888 = 0x0808080861626772L;

    private Pvr() {}

    static Texture read(byte[] file) {
        Bytes in = Bytes.littleEndian(file);
        int count = Limits.levels(in.u32(28), in.u32(24), in.u32(44));
        Bytes.requireFlat(in.u32(32) <= 1 && in.u32(36) <= 1 && in.u32(40) <= 1);
        long format = in.number(8, 8);
        long data = HEADER + in.u32(48);
        Texture texture = in.levels(data, encoding(format), (int) in.u32(28), (int) in.u32(24), count);
        boolean bottomUp = false;
        for (long at = HEADER; at + 12 <= data; at += 12 + in.u32(at + 8)) {
            bottomUp |= in.u32(at) == in.u32(0) && in.u32(at + 4) == ORIENTATION_KEY && in.u8(at + 13) != 0;
        }
        return Plain.upright(texture, bottomUp, (in.u32(4) & PREMULTIPLIED) != 0 || format == 8 || format == 10);
    }

    private static Encoding encoding(long format) {
        if (format == RGBA_8888) {
            return Encoding.RGBA;
        }
        if (format >= FIRST_ASTC && format < FIRST_ASTC + Encoding.ASTC_SIZES.size()) {
            return Encoding.ASTC_SIZES.get((int) format - FIRST_ASTC);
        }
        return switch (Math.clamp(format, -1, FIRST_ASTC)) {
            case 0, 1 -> Encoding.PVRTC_2BPP;
            case 2, 3 -> Encoding.PVRTC_4BPP;
            case 6 -> Encoding.ETC1;
            case 7 -> Encoding.DXT1;
            case 8, 9 -> Encoding.DXT3;
            case 10, 11 -> Encoding.DXT5;
            default -> throw Bytes.unsupported("PVR format " + Long.toUnsignedString(format));
        };
    }
}
