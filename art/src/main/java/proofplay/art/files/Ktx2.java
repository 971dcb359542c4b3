package proofplay.art.files;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;
import proofplay.art.Universal;

/** KTX 2, plain or under BasisLZ, Zstandard or zlib. It names pixel formats as Vulkan does. */
final class Ktx2 {
    private static final int NO_SCHEME = 0;
    private static final int BASIS_LZ = 1;
    private static final int ZSTANDARD = 2;
    private static final int ZLIB = 3;
    private static final int ETC1S_MODEL = 163;
    private static final int UASTC_MODEL = 166;
    private static final int FIRST_ASTC = 157;

    private final Bytes in;
    private final int width;
    private final int height;
    private final int count;
    private final long scheme;
    private final long descriptor;

    private Ktx2(Bytes in) {
        this.in = in;
        count = Limits.levels(in.u32(20), in.u32(24), in.u32(40));
        Bytes.requireFlat(in.u32(28) <= 1 && in.u32(32) <= 1 && in.u32(36) <= 1);
        width = (int) in.u32(20);
        height = (int) in.u32(24);
        scheme = in.u32(44);
        descriptor = in.u32(48);
    }

    static Texture read(byte[] file) {
        Bytes in = Bytes.littleEndian(file);
        Ktx2 reader = new Ktx2(in);
        boolean bottomUp = Ktx1.orientation(in, in.u32(56), in.u32(60)).startsWith("u", 1);
        boolean premultiplied = (in.u8(reader.descriptor + 15) & 1) != 0;
        return Plain.upright(reader.texture(), bottomUp, premultiplied);
    }

    private Texture texture() {
        int format = (int) in.u32(12);
        if (format == 0) {
            return universal();
        }
        boolean rgb = format == 23 || format == 29;
        Encoding encoding = rgb ? Encoding.RGBA : encoding(format);
        List<byte[]> levels = new ArrayList<>();
        for (int level = 0; level < count; level++) {
            int size = encoding.bytes(width, height, level);
            levels.add(
                    rgb
                            ? Plain.fromRgb(
                                    unpacked(level, size / 4 * 3),
                                    Texture.side(width, level),
                                    Texture.side(height, level))
                            : unpacked(level, size));
        }
        return new Blocks(encoding, width, height, levels);
    }

    private Universal universal() {
        int model = in.u8(descriptor + 12);
        List<byte[]> levels = new ArrayList<>();
        if (model == UASTC_MODEL) {
            for (int level = 0; level < count; level++) {
                levels.add(unpacked(level, Encoding.ASTC_4X4.bytes(width, height, level)));
            }
            int channels = in.u8(descriptor + 31) & 15;
            return new Universal(width, height, channels == 3 || channels == 5, new byte[0], levels);
        }
        if (model != ETC1S_MODEL || scheme != BASIS_LZ) {
            throw Bytes.unsupported("KTX 2 colour model " + model);
        }
        long total = 0;
        for (int level = 0; level < count; level++) {
            levels.add(stored(level));
            total += levels.getLast().length;
            in.require(0, total);
        }
        boolean alpha = in.u16(descriptor + 10) > 40;
        return BasisFile.etc1s(width, height, alpha, in.slice(in.number(64, 8), in.number(72, 8)), levels);
    }

    private byte[] stored(int level) {
        return in.slice(in.number(80 + 24L * level, 8), in.number(88 + 24L * level, 8));
    }

    /** Unpacks no more than the pixels need, and takes memory only as they arrive. */
    private byte[] unpacked(int level, int size) {
        try (InputStream stream = unpacker(new ByteArrayInputStream(stored(level)))) {
            byte[] data = stream.readNBytes(size);
            if (data.length < size || stream.read() >= 0) {
                throw Bytes.damaged("mip level " + level + " has the wrong size for its pixels");
            }
            return data;
        } catch (IOException e) {
            throw Bytes.damaged("mip level " + level + " cannot be unpacked");
        }
    }

    private InputStream unpacker(InputStream packed) throws IOException {
        return switch ((int) scheme) {
            case NO_SCHEME -> packed;
            case ZSTANDARD -> new ZstdInputStreamNoFinalizer(packed).setLongMax(26);
            case ZLIB -> new InflaterInputStream(packed);
            default -> throw Bytes.unsupported("KTX 2 supercompression scheme " + scheme);
        };
    }

    private static Encoding encoding(int format) {
        if (format >= FIRST_ASTC && format < FIRST_ASTC + 2 * Encoding.ASTC_SIZES.size()) {
            return Encoding.ASTC_SIZES.get((format - FIRST_ASTC) / 2);
        }
        return switch (format) {
            case 37, 43 -> Encoding.RGBA;
            case 131, 132 -> Encoding.DXT1_OPAQUE;
            case 133, 134 -> Encoding.DXT1;
            case 135, 136 -> Encoding.DXT3;
            case 137, 138 -> Encoding.DXT5;
            // Vulkan has no ETC1, so it goes by the name of ETC2, which extends it.
            case 147, 148 -> Encoding.ETC1;
            case 1000054000, 1000054004 -> Encoding.PVRTC_2BPP;
            case 1000054001, 1000054005 -> Encoding.PVRTC_4BPP;
            default -> throw Bytes.unsupported("Vulkan format " + Integer.toUnsignedString(format));
        };
    }
}
