package proofplay.art;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Writes DXT as a .crn that is not small: every block has palette entries of its own, and every symbol eight bits. */
final class CrunchWriter {
    private final StringBuilder bits = new StringBuilder();

    private CrunchWriter() {}

    /** At most 256 blocks, counting those that pad each level to whole chunks. */
    static byte[] write(Blocks blocks) {
        boolean alpha = blocks.encoding() == Encoding.DXT5;
        List<Long> colors = new ArrayList<>();
        List<Long> alphas = new ArrayList<>();
        List<byte[]> levels = new ArrayList<>();
        for (int level = 0; level < blocks.levelCount(); level++) {
            ByteBuffer data = Samples.little(blocks.levels().get(level));
            int columns = Math.ceilDiv(Texture.side(blocks.width(), level), 4);
            int rows = Math.ceilDiv(Texture.side(blocks.height(), level), 4);
            int across = Math.ceilDiv(columns, 2);
            CrunchWriter stream = new CrunchWriter();
            for (int chunk = 0; chunk < across * Math.ceilDiv(rows, 2); chunk++) {
                if (chunk % 3 == 0) {
                    stream.put(0777, 9);
                }
                int first = chunk == 0 ? colors.size() : 1;
                for (int i = 0; i < (alpha ? 8 : 4); i++) {
                    stream.put(i % 4 == 0 ? first : 1, 8);
                }
                for (int i = 0; i < 4; i++) {
                    int left = chunk / across % 2 == 0 ? chunk % across : across - 1 - chunk % across;
                    int column = Math.min(columns - 1, 2 * left + i % 2);
                    int at = (Math.min(rows - 1, chunk / across * 2 + i / 2) * columns + column) * (alpha ? 16 : 8);
                    alphas.add(data.getLong(at));
                    colors.add(data.getLong(at + (alpha ? 8 : 0)));
                    for (int half = 0; half < (alpha ? 2 : 1); half++) {
                        stream.put(i == 0 ? first : 1, 8);
                    }
                }
            }
            levels.add(stream.bytes());
        }
        CrunchWriter tables = new CrunchWriter().code(9);
        for (int i = 0; i < (alpha ? 4 : 2); i++) {
            tables.code(8);
        }
        List<byte[]> parts = new ArrayList<>(List.of(
                new CrunchWriter().code(8).code(8).endpoints(colors, 11, 5, 5, 6, 0, 5, 27, 5, 21, 6, 16, 5),
                new CrunchWriter().code(8).selectors(colors, 2),
                new CrunchWriter().code(8).endpoints(alphas, 0, 8, 8, 8),
                new CrunchWriter().code(8).selectors(alphas, 3),
                tables.bytes()));
        parts.addAll(levels);
        return file(blocks, parts, colors.size());
    }

    private static byte[] file(Blocks blocks, List<byte[]> parts, int entries) {
        int size = 70 + 4 * blocks.levelCount();
        ByteBuffer header = ByteBuffer.allocate(size).putShort((short) 0x4878).putShort((short) size);
        header.putShort(12, (short) blocks.width()).putShort(14, (short) blocks.height());
        header.put(16, (byte) blocks.levelCount()).put(17, (byte) 1);
        header.put(18, (byte) (blocks.encoding() == Encoding.DXT5 ? 2 : 0)).position(33);
        int at = size;
        for (int i = 0; i < parts.size(); i++) {
            if (i < 4) {
                header.putLong((long) at << 40 | (long) parts.get(i).length << 16 | entries);
            } else if (i == 4) {
                header.putShort((short) parts.get(i).length).put((byte) 0).putShort((short) at);
            } else {
                header.putInt(at);
            }
            at += parts.get(i).length;
        }
        byte[] file = Samples.join(header.putInt(6, at).array(), parts);
        ByteBuffer.wrap(file).putShort(10, Samples.crc(file, size, at));
        ByteBuffer.wrap(file).putShort(4, Samples.crc(file, 6, size));
        return file;
    }

    /** A code in which each symbol is its own word. Only the length 8 or 9 gets a word, of one bit. */
    private CrunchWriter code(int length) {
        put(1 << length, 14);
        put(9, 5);
        for (int place = 0; place < 9; place++) {
            put(place == (length == 8 ? 5 : 7) ? 1 : 0, 3);
        }
        bits.append("0".repeat(1 << length));
        return this;
    }

    /** {@code fields} are pairs of a shift and a size. */
    private byte[] endpoints(List<Long> blocks, int... fields) {
        long before = 0;
        for (long block : blocks) {
            for (int i = 0; i < fields.length; i += 2) {
                put((int) ((block >> fields[i]) - (before >> fields[i])) & ((1 << fields[i + 1]) - 1), 8);
            }
            before = block;
        }
        return bytes();
    }

    private byte[] selectors(List<Long> blocks, int size) {
        List<Integer> ramp = size == 2 ? List.of(0, 2, 3, 1) : List.of(0, 2, 3, 4, 5, 6, 7, 1);
        int last = ramp.size() - 1;
        int[] before = new int[16];
        for (long block : blocks) {
            int[] steps = new int[16];
            for (int pixel = 0; pixel < 16; pixel++) {
                int now = ramp.indexOf((int) (block >> (64 - 16 * size + size * pixel)) & last);
                steps[pixel] = now - before[pixel] + last;
                before[pixel] = now;
            }
            for (int pixel = 0; pixel < 16; pixel += 2) {
                put(steps[pixel] + steps[pixel + 1] * (2 * last + 1), 8);
            }
        }
        return bytes();
    }

    private void put(int value, int count) {
        bits.append(Integer.toBinaryString(value | 1 << count), 1, count + 1);
    }

    private byte[] bytes() {
        byte[] bytes = new byte[Math.ceilDiv(bits.length(), 8)];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
        }
        return bytes;
    }
}
