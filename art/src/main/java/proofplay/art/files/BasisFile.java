package proofplay.art.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;
import proofplay.art.Universal;

/** The .basis file. It holds the same slices and codebooks as KTX 2 does, in another order. */
final class BasisFile {
    private static final int HEADER = 77;
    private static final int SLICE_ENTRY = 23;
    private static final int BOTTOM_UP = 0x2;
    private static final int HAS_ALPHA = 0x4;
    private static final int SHARED_CODEBOOK = 0x8;
    /** In KTX 2's global data, both the header and each level's entry take this many bytes. */
    private static final int RECORD = 20;

    private BasisFile() {}

    static Texture read(byte[] file) {
        Bytes in = Bytes.littleEndian(file);
        int flags = in.u16(21);
        if (in.u8(20) > 1 || (flags & SHARED_CODEBOOK) != 0) {
            throw Bytes.unsupported("Basis other than self-contained ETC1S or LDR UASTC");
        }
        Bytes.requireFlat(in.number(17, 3) == 1 && in.u8(23) <= 1);
        boolean uastc = in.u8(20) == 1;
        boolean alpha = (flags & HAS_ALPHA) != 0;
        int slicesPerLevel = alpha && !uastc ? 2 : 1;
        long table = in.u32(65);
        int width = in.u16(table + 5);
        int height = in.u16(table + 7);
        int count = Limits.levels(width, height, in.number(14, 3) / slicesPerLevel);

        ByteBuffer entries = ByteBuffer.allocate(RECORD * count).order(ByteOrder.LITTLE_ENDIAN);
        List<byte[]> levels = new ArrayList<>();
        long total = 0;
        for (int level = 0; level < count; level++) {
            long entry = table + (long) SLICE_ENTRY * slicesPerLevel * level;
            byte[] color = slice(in, entry, level);
            byte[] opacity = slicesPerLevel == 2 ? slice(in, entry + SLICE_ENTRY, level) : new byte[0];
            if (uastc && color.length != Encoding.ASTC_4X4.bytes(width, height, level)) {
                throw Bytes.damaged("mip level " + level + " has the wrong size for its pixels");
            }
            total += color.length + opacity.length;
            in.require(0, total);
            entries.putInt(0).putInt(0).putInt(color.length);
            entries.putInt(opacity.length == 0 ? 0 : color.length).putInt(opacity.length);
            levels.add(ByteBuffer.allocate(color.length + opacity.length)
                    .put(color)
                    .put(opacity)
                    .array());
        }
        Universal texture = uastc
                ? new Universal(width, height, alpha, new byte[0], levels)
                : etc1s(width, height, alpha, codebooks(in, entries.array()), levels);
        in.checkCrc(in.u16(6), 8, HEADER - 8);
        in.checkCrc(in.u16(12), HEADER, in.u32(8));
        return Plain.upright(texture, (flags & BOTTOM_UP) != 0, false);
    }

    private static byte[] slice(Bytes in, long entry, int level) {
        if (in.u8(entry + 3) != level) {
            throw Bytes.damaged("its mip levels are out of order");
        }
        return in.slice(in.u32(entry + 13), in.u32(entry + 17));
    }

    private static byte[] codebooks(Bytes in, byte[] entries) {
        byte[] endpoints = in.slice(in.u32(41), in.number(45, 3));
        byte[] selectors = in.slice(in.u32(50), in.number(54, 3));
        byte[] tables = in.slice(in.u32(57), in.u32(61));
        return ByteBuffer.allocate(RECORD + entries.length + endpoints.length + selectors.length + tables.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) in.u16(39))
                .putShort((short) in.u16(48))
                .putInt(endpoints.length)
                .putInt(selectors.length)
                .putInt(tables.length)
                .putInt(0)
                .put(entries)
                .put(endpoints)
                .put(selectors)
                .put(tables)
                .array();
    }

    /** An ETC1S texture, once every length that the native transcoder will trust is known to lie inside its data. */
    static Universal etc1s(int width, int height, boolean alpha, byte[] codebooks, List<byte[]> levels) {
        Bytes books = Bytes.littleEndian(codebooks);
        books.require(RECORD * (1L + levels.size()), books.u32(4) + books.u32(8) + books.u32(12) + books.u32(16));
        boolean sound = books.u16(0) > 0 && books.u16(2) > 0;
        for (int level = 0; level < levels.size(); level++) {
            long entry = RECORD * (1L + level);
            Bytes data = Bytes.littleEndian(levels.get(level));
            data.require(books.u32(entry + 4), books.u32(entry + 8));
            data.require(books.u32(entry + 12), books.u32(entry + 16));
            sound &= books.u32(entry) == 0 && books.u32(entry + 8) > 0 && alpha == (books.u32(entry + 16) > 0);
        }
        if (!sound) {
            throw Bytes.damaged("a codebook or a slice is missing");
        }
        return new Universal(width, height, alpha, codebooks, levels);
    }
}
