package proofplay.art.files;

import java.util.ArrayList;
import java.util.List;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;

/** DirectDraw Surface files, with or without the DX10 header. */
final class Dds {
    private static final int DATA = 128;
    private static final int DX10_DATA = 148;
    private static final int HAS_ALPHA = 0x1;
    private static final int HAS_FOUR_CC = 0x4;
    private static final int HAS_RGB = 0x40;
    private static final int CUBE_OR_VOLUME = 0x200200;

    private final Bytes in;
    private final int width;
    private final int height;
    private final int count;

    private Dds(Bytes in) {
        this.in = in;
        count = Limits.levels(in.u32(16), in.u32(12), in.u32(28));
        width = (int) in.u32(16);
        height = (int) in.u32(12);
    }

    static Texture read(byte[] file) {
        return new Dds(Bytes.littleEndian(file)).texture();
    }

    private Texture texture() {
        Bytes.requireFlat((in.u32(112) & CUBE_OR_VOLUME) == 0);
        long flags = in.u32(80);
        if ((flags & HAS_FOUR_CC) == 0) {
            long bits = in.u32(88);
            if ((flags & HAS_RGB) == 0 || (bits != 16 && bits != 24 && bits != 32)) {
                throw Bytes.unsupported("DDS with " + bits + " bits a pixel");
            }
            int alpha = (flags & HAS_ALPHA) == 0 ? 0 : (int) in.u32(104);
            return masked(DATA, (int) bits / 8, (int) in.u32(92), (int) in.u32(96), (int) in.u32(100), alpha);
        }
        String code = in.text(84, 4);
        return switch (code) {
            case "DXT1" -> blocks(DATA, Encoding.DXT1);
            case "DXT2", "DXT3" -> Plain.upright(blocks(DATA, Encoding.DXT3), false, code.equals("DXT2"));
            case "DXT4", "DXT5" -> Plain.upright(blocks(DATA, Encoding.DXT5), false, code.equals("DXT4"));
            case "ATC " -> blocks(DATA, Encoding.ATC);
            case "ATCA", "ATCE" -> blocks(DATA, Encoding.ATC_EXPLICIT);
            case "ATCI" -> blocks(DATA, Encoding.ATC_INTERPOLATED);
            case "ETC1", "ETC " -> blocks(DATA, Encoding.ETC1);
            case "DX10" -> Plain.upright(dx10(), false, (in.u32(144) & 7) == 2);
            default -> throw Bytes.unsupported("DDS " + code);
        };
    }

    private Blocks dx10() {
        Bytes.requireFlat(in.u32(132) == 3 && (in.u32(136) & 4) == 0 && in.u32(140) <= 1);
        return switch ((int) in.u32(128)) {
            case 28, 29 -> blocks(DX10_DATA, Encoding.RGBA);
            case 87, 91 -> masked(DX10_DATA, 4, 0xff0000, 0xff00, 0xff, 0xff000000);
            case 71, 72 -> blocks(DX10_DATA, Encoding.DXT1);
            case 74, 75 -> blocks(DX10_DATA, Encoding.DXT3);
            case 77, 78 -> blocks(DX10_DATA, Encoding.DXT5);
            default -> throw Bytes.unsupported("DXGI format " + in.u32(128));
        };
    }

    private Blocks blocks(int from, Encoding encoding) {
        return in.levels(from, encoding, width, height, count);
    }

    private Blocks masked(int from, int size, int... masks) {
        List<byte[]> levels = new ArrayList<>();
        long at = from;
        for (int level = 0; level < count; level++) {
            byte[] rows = in.slice(at, Encoding.RGBA.bytes(width, height, level) / 4L * size);
            levels.add(Plain.rgba(rows, Texture.side(width, level), Texture.side(height, level), size, masks));
            at += rows.length;
        }
        return new Blocks(Encoding.RGBA, width, height, levels);
    }
}
