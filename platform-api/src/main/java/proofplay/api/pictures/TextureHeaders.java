package proofplay.api.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** Empties the reserved and user fields of texture files, and cuts each off where its pixels end. */
final class TextureHeaders {
    private static final int MOST_LEVELS = 13;
    private static final int BASIS_HEADER = 77;
    private static final int BASIS_SLICE = 23;
    private static final int PVR_HEADER = 52;
    private static final int PVR_ORIENTATION = 3;
    private static final int PVR_FIRST_ASTC = 27;
    private static final int[] ASTC_WIDTHS = {4, 5, 5, 6, 6, 8, 8, 8, 10, 10, 10, 10, 12, 12};
    private static final int[] ASTC_HEIGHTS = {4, 4, 5, 5, 6, 5, 6, 8, 5, 6, 8, 10, 10, 12};

    /** {@code least} is the fewest blocks that a level has along a side. */
    private record Block(int width, int height, int bytes, int least) {
        int size(int imageWidth, int imageHeight, int levels) {
            long size = 0;
            for (int level = 0; level < Math.clamp(levels, 1, MOST_LEVELS); level++) {
                size += (long) Math.max(least, Math.ceilDiv(imageWidth >> level, width))
                        * Math.max(least, Math.ceilDiv(imageHeight >> level, height))
                        * bytes;
            }
            return Math.toIntExact(size);
        }
    }

    private TextureHeaders() {}

    static byte[] dds(byte[] file) {
        ByteBuffer in = little(file);
        String code = (in.getInt(80) & 4) == 0 ? "" : new String(file, 84, 4, ISO_8859_1);
        Block block = switch (code) {
            case "" -> new Block(1, 1, in.getInt(88) / 8, 1);
            case "DXT1", "ATC ", "ETC1", "ETC " -> new Block(4, 4, 8, 1);
            case "DX10" ->
                switch (in.getInt(128)) {
                    case 28, 29, 87, 91 -> new Block(1, 1, 4, 1);
                    case 71, 72 -> new Block(4, 4, 8, 1);
                    default -> new Block(4, 4, 16, 1);
                };
            default -> new Block(4, 4, 16, 1);
        };
        byte[] out = first(
                file, (code.equals("DX10") ? 148 : 128) + block.size(in.getInt(16), in.getInt(12), in.getInt(28)));
        Arrays.fill(out, 32, 76, (byte) 0);
        Arrays.fill(out, 116, 128, (byte) 0);
        return out;
    }

    static byte[] astc(byte[] file) {
        ByteBuffer in = little(file);
        return first(file, 16 + new Block(file[4], file[5], 16, 1).size(u24(in, 7), u24(in, 10), 1));
    }

    /** Of its metadata blocks, only the one that says it is bottom-up stays. */
    static byte[] pvr(byte[] file) {
        ByteBuffer in = little(file);
        int format = in.getInt(8);
        Block block = switch (in.getInt(12) == 0 ? format : -1) {
            case -1 -> new Block(1, 1, 4, 1);
            case 0, 1 -> new Block(8, 4, 8, 2);
            case 2, 3 -> new Block(4, 4, 8, 2);
            case 6, 7 -> new Block(4, 4, 8, 1);
            case 8, 9, 10, 11 -> new Block(4, 4, 16, 1);
            default -> new Block(ASTC_WIDTHS[format - PVR_FIRST_ASTC], ASTC_HEIGHTS[format - PVR_FIRST_ASTC], 16, 1);
        };
        int data = PVR_HEADER + in.getInt(48);
        int size = block.size(in.getInt(28), in.getInt(24), in.getInt(44));
        Objects.checkFromIndexSize(data, size, file.length);
        boolean bottomUp = false;
        for (long next = PVR_HEADER; next + 12 <= data; ) {
            int at = (int) next;
            bottomUp |= in.getInt(at) == in.getInt(0) && in.getInt(at + 4) == PVR_ORIENTATION && file[at + 13] != 0;
            next += 12 + Integer.toUnsignedLong(in.getInt(at + 8));
        }
        int kept = bottomUp ? 15 : 0;
        byte[] out = new byte[PVR_HEADER + kept + size];
        ByteBuffer writing = little(out).put(file, 0, 48).putInt(kept);
        if (bottomUp) {
            writing.putInt(in.getInt(0)).putInt(PVR_ORIENTATION).putInt(3).put(new byte[] {0, 1, 0});
        }
        writing.put(file, data, size);
        return out;
    }

    /** The slices and codebooks keep their places, and whatever lies between them is emptied. */
    static byte[] basis(byte[] file) {
        ByteBuffer in = little(file);
        byte[] blank = new byte[file.length];
        int table = in.getInt(65);
        int slices = Math.min(u24(in, 14), 2 * MOST_LEVELS + 1);
        int end = keep(file, blank, 0, BASIS_HEADER);
        end = Math.max(end, keep(file, blank, table, BASIS_SLICE * slices));
        for (int entry = table; entry < table + BASIS_SLICE * slices; entry += BASIS_SLICE) {
            end = Math.max(end, keep(file, blank, in.getInt(entry + 13), in.getInt(entry + 17)));
        }
        end = Math.max(end, keep(file, blank, in.getInt(41), u24(in, 45)));
        end = Math.max(end, keep(file, blank, in.getInt(50), u24(in, 54)));
        end = Math.max(end, keep(file, blank, in.getInt(57), in.getInt(61)));
        byte[] out = first(blank, end);
        Arrays.fill(out, 27, 39, (byte) 0);
        Arrays.fill(out, 69, BASIS_HEADER, (byte) 0);
        little(out).putInt(8, end - BASIS_HEADER).putShort(12, crc(out, BASIS_HEADER, end));
        little(out).putShort(6, crc(out, 8, BASIS_HEADER));
        return out;
    }

    static byte[] crunch(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        byte[] out = first(file, in.getInt(6));
        Arrays.fill(out, 21, 33, (byte) 0);
        ByteBuffer.wrap(out).putShort(4, crc(out, 6, in.getChar(2)));
        return out;
    }

    static ByteBuffer little(byte[] file) {
        return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Copies a part to the same place, and gives its end. */
    private static int keep(byte[] from, byte[] to, int at, int length) {
        if (length == 0) {
            return 0;
        }
        System.arraycopy(from, at, to, at, length);
        return at + length;
    }

    private static byte[] first(byte[] file, int length) {
        Objects.checkFromIndexSize(0, length, file.length);
        return Arrays.copyOf(file, length);
    }

    private static int u24(ByteBuffer little, int at) {
        return little.getChar(at) | (little.get(at + 2) & 0xff) << 16;
    }

    private static short crc(byte[] file, int from, int to) {
        return (short) Crc16.of(file, from, to);
    }
}
