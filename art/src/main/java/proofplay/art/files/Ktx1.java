package proofplay.art.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;

/** KTX 1, in either byte order. It names pixel formats as OpenGL does. */
final class Ktx1 {
    private static final int HEADER = 64;
    private static final int UNSIGNED_BYTE = 0x1401;
    private static final Set<Integer> RGB = Set.of(0x1907, 0x8051, 0x8c41);
    /** From an ASTC format to its sRGB twin. */
    private static final int SRGB_ASTC = 0x20;

    private Ktx1() {}

    static Texture read(byte[] file) {
        Bytes in = Bytes.littleEndian(file).u32(12) == 0x04030201 ? Bytes.littleEndian(file) : Bytes.bigEndian(file);
        int count = Limits.levels(in.u32(36), in.u32(40), in.u32(56));
        Bytes.requireFlat(in.u32(44) <= 1 && in.u32(48) <= 1 && in.u32(52) <= 1);
        int width = (int) in.u32(36);
        int height = (int) in.u32(40);
        boolean rgb = RGB.contains((int) in.u32(28));
        Encoding encoding = rgb ? Encoding.RGBA : encoding((int) in.u32(28));
        if (encoding == Encoding.RGBA && (in.u32(16) != UNSIGNED_BYTE || in.u32(24) != (rgb ? 0x1907 : 0x1908))) {
            throw Bytes.unsupported("OpenGL type 0x%x with format 0x%x".formatted(in.u32(16), in.u32(24)));
        }
        List<byte[]> levels = new ArrayList<>();
        long at = HEADER + in.u32(60);
        for (int level = 0; level < count; level++) {
            int across = Texture.side(width, level);
            int down = Texture.side(height, level);
            long size = rgb ? padded(3L * across) * down : encoding.bytes(width, height, level);
            if (in.u32(at) < size) {
                throw Bytes.damaged("mip level " + level + " is too small for its pixels");
            }
            byte[] data = in.slice(at + 4, size);
            levels.add(rgb ? Plain.fromRgb(data, across, down) : data);
            at += 4 + padded(in.u32(at));
        }
        boolean bottomUp = orientation(in, HEADER, in.u32(60)).contains("T=u");
        return Plain.upright(new Blocks(encoding, width, height, levels), bottomUp, false);
    }

    /** The value of KTXorientation among the keys and values, which both versions of KTX store alike. */
    static String orientation(Bytes in, long from, long length) {
        String key = "KTXorientation?";
        in.require(from, length);
        for (long at = from; at + 4 <= from + length; at += 4 + padded(in.u32(at))) {
            long size = in.u32(at);
            if (size > key.length() && size < 64 && in.text(at + 4, size).startsWith(key)) {
                return in.text(at + 4, size).substring(key.length());
            }
        }
        return "";
    }

    private static long padded(long size) {
        return (size + 3) & ~3L;
    }

    private static Encoding encoding(int format) {
        return switch (format) {
            case 0x1908, 0x8c43 -> Encoding.RGBA;
            case 0x8c4c -> Encoding.DXT1_OPAQUE;
            case 0x8c4d -> Encoding.DXT1;
            case 0x8c4e -> Encoding.DXT3;
            case 0x8c4f -> Encoding.DXT5;
            case 0x9274, 0x9275 -> Encoding.ETC1;
            case 0x8c00, 0x8a55, 0x8a57 -> Encoding.PVRTC_4BPP;
            case 0x8c01, 0x8a54, 0x8a56 -> Encoding.PVRTC_2BPP;
            default ->
                Stream.of(Encoding.values())
                        .filter(each -> each.glFormat() == format
                                || (Encoding.ASTC_SIZES.contains(each) && each.glFormat() + SRGB_ASTC == format))
                        .findFirst()
                        .orElseThrow(() -> Bytes.unsupported("OpenGL format 0x" + Integer.toHexString(format)));
        };
    }
}
