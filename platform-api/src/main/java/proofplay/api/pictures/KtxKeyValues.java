package proofplay.api.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes a KTX file again without its key-value data, but for the pair that says it is bottom-up. */
final class KtxKeyValues {
    private static final String ORIENTATION = "KTXorientation\0";
    private static final int MOST_LEVELS = 13;
    private static final int LEVEL_INDEX = 80;
    private static final int LEVEL_ENTRY = 24;
    /** A data format descriptor with one sample. */
    private static final int SHORTEST_DESCRIPTOR = 44;

    private KtxKeyValues() {}

    static byte[] stripVersion1(byte[] file) {
        ByteBuffer in = TextureHeaders.little(file);
        in.order(in.getInt(12) == 0x04030201 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        byte[] kept =
                orientation(file, in, 64, in.getInt(60)).contains("T=u") ? pair("S=r,T=u", in.order()) : new byte[0];
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length);
        out.write(file, 0, 64);
        out.writeBytes(kept);
        int at = 64 + in.getInt(60);
        for (int level = 0; level < Math.clamp(in.getInt(56), 1, MOST_LEVELS); level++) {
            int size = Math.clamp(Integer.toUnsignedLong(in.getInt(at)), 0, file.length - at - 4);
            out.write(file, at, 4 + size);
            align(out, 4);
            at += 4 + Math.ceilDiv(size, 4) * 4;
        }
        byte[] stripped = out.toByteArray();
        ByteBuffer.wrap(stripped).order(in.order()).putInt(60, kept.length);
        return stripped;
    }

    /** Vendors' blocks of the data format descriptor go too. */
    static byte[] stripVersion2(byte[] file) {
        ByteBuffer in = TextureHeaders.little(file);
        int levels = Math.clamp(in.getInt(40), 1, MOST_LEVELS);
        byte[] index = new byte[LEVEL_INDEX + LEVEL_ENTRY * levels];
        ByteBuffer header = TextureHeaders.little(index).put(file, 0, index.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length);
        out.writeBytes(index);

        int descriptor = in.getInt(48);
        int described = Math.min(in.getInt(52), Math.max(SHORTEST_DESCRIPTOR, 4 + in.getChar(descriptor + 10)));
        header.putInt(48, out.size()).putInt(52, described);
        out.write(file, descriptor, described);

        byte[] kept = orientation(file, in, in.getInt(56), in.getInt(60)).startsWith("u", 1)
                ? pair("ru", in.order())
                : new byte[0];
        header.putInt(56, kept.length == 0 ? 0 : out.size()).putInt(60, kept.length);
        out.writeBytes(kept);

        boolean basisLz = in.getInt(44) == 1;
        header.putLong(64, basisLz ? move(file, in, 64, 8, out) : 0).putLong(72, basisLz ? in.getLong(72) : 0);
        int blockBytes = Math.max(1, file[descriptor + 20] & 0xff);
        int alignment = in.getInt(44) != 0 ? 1 : blockBytes % 4 == 0 ? blockBytes : 4 * blockBytes;
        for (int level = levels - 1; level >= 0; level--) {
            int entry = LEVEL_INDEX + LEVEL_ENTRY * level;
            header.putLong(entry, move(file, in, entry, alignment, out));
            if (out.size() > 2L * file.length + LEVEL_INDEX) {
                throw new IllegalArgumentException("Its mip levels overlap.");
            }
        }
        byte[] stripped = out.toByteArray();
        TextureHeaders.little(stripped).put(index).putInt(described);
        return stripped;
    }

    /** Appends the part whose offset and length stand at {@code entry}, and gives its new offset. */
    private static int move(byte[] file, ByteBuffer in, int entry, int alignment, ByteArrayOutputStream out) {
        align(out, alignment);
        int offset = out.size();
        out.write(file, Math.toIntExact(in.getLong(entry)), Math.toIntExact(in.getLong(entry + 8)));
        return offset;
    }

    private static String orientation(byte[] file, ByteBuffer in, int from, int length) {
        for (long at = from; at + 4 <= (long) from + length; ) {
            long size = Integer.toUnsignedLong(in.getInt((int) at));
            String pair = size < 64 ? new String(file, (int) at + 4, (int) size, ISO_8859_1) : "";
            if (pair.startsWith(ORIENTATION)) {
                return pair.substring(ORIENTATION.length());
            }
            at += 4 + Math.ceilDiv(size, 4) * 4;
        }
        return "";
    }

    private static byte[] pair(String orientation, ByteOrder order) {
        byte[] text = (ORIENTATION + orientation + "\0").getBytes(ISO_8859_1);
        byte[] pair = new byte[4 + Math.ceilDiv(text.length, 4) * 4];
        ByteBuffer.wrap(pair).order(order).putInt(text.length).put(text);
        return pair;
    }

    private static void align(ByteArrayOutputStream out, int alignment) {
        out.writeBytes(new byte[Math.floorMod(-out.size(), alignment)]);
    }
}
