package proofplay.art.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;
import proofplay.art.files.CodeStream.Code;

/**
 * Unpacks a .crn file to DXT1 or DXT5. Every eight bytes of DXT are a pair of endpoints and a set of selectors; crunch
 * keeps a palette of each, and codes the steps from one block's place in them to the next block's.
 */
final class Crunch {
    private static final int LEVEL_OFFSETS = 70;
    /** The eight ways in which the blocks of a 2 x 2 chunk share endpoints: each block's tile, in rows. */
    private static final int[][] TILINGS = {
        {0, 0, 0, 0}, {0, 0, 1, 1}, {0, 1, 0, 1}, {0, 0, 1, 2}, {1, 2, 0, 0}, {0, 1, 0, 2}, {1, 0, 2, 0}, {0, 1, 2, 3}
    };

    private static final int[] TILES = {1, 2, 2, 3, 3, 3, 3, 4};

    /** The entries of a palette, already at their bits in a block, and the code of the steps through them. */
    private static final class Palette {
        private final long[] entries;
        private final Code steps;
        private int place;

        Palette(long[] entries, Code steps) {
            this.entries = entries;
            this.steps = steps;
        }

        long next(CodeStream stream) {
            place = (place + stream.symbol(steps)) % entries.length;
            return entries[place];
        }
    }

    /** The colour half or the alpha half of every block. */
    private record Half(Palette endpoints, Palette selectors) {}

    private final Bytes in;
    private final Code tilings;
    private final List<Half> halves = new ArrayList<>();

    private Crunch(Bytes in, boolean alpha) {
        this.in = in;
        CodeStream tables = new CodeStream(in.slice(in.number(67, 3), in.u16(65)));
        tilings = tables.code();
        halves.add(new Half(
                new Palette(
                        endpoints(33, new int[] {5, 6, 5, 5, 6, 5}, new int[] {11, 5, 0, 27, 21, 16}), tables.code()),
                new Palette(selectors(41, 2), tables.code())));
        if (alpha) {
            halves.addFirst(new Half(
                    new Palette(endpoints(49, new int[] {8, 8}, new int[] {0, 8}), tables.code()),
                    new Palette(selectors(57, 3), tables.code())));
        }
    }

    static Texture read(byte[] file) {
        Bytes in = Bytes.bigEndian(file);
        int width = in.u16(12);
        int height = in.u16(14);
        int count = Limits.levels(width, height, in.u8(16));
        Bytes.requireFlat(in.u8(17) == 1);
        Encoding encoding = switch (in.u8(18)) {
            case 0 -> Encoding.DXT1;
            case 2 -> Encoding.DXT5;
            default -> throw Bytes.unsupported("crunch format " + in.u8(18));
        };
        Crunch crunch = new Crunch(in, encoding == Encoding.DXT5);
        List<byte[]> levels = new ArrayList<>();
        for (int level = 0; level < count; level++) {
            long from = in.u32(LEVEL_OFFSETS + 4L * level);
            long to = level + 1 < count ? in.u32(LEVEL_OFFSETS + 4L * (level + 1)) : in.u32(6);
            levels.add(crunch.level(
                    new CodeStream(in.slice(from, to - from)),
                    Math.ceilDiv(Texture.side(width, level), 4),
                    Math.ceilDiv(Texture.side(height, level), 4)));
        }
        in.checkCrc(in.u16(4), 6, in.u16(2) - 6);
        in.checkCrc(in.u16(10), in.u16(2), in.u32(6) - in.u16(2));
        return new Blocks(encoding, width, height, levels);
    }

    private CodeStream section(int entry) {
        if (in.u16(entry + 6) == 0) {
            throw Bytes.damaged("a palette is empty");
        }
        return new CodeStream(in.slice(in.number(entry, 3), in.number(entry + 3, 3)));
    }

    /** Each field is a wrapping step from the same field of the entry before. Green, of six bits, has its own code. */
    private long[] endpoints(int entry, int[] sizes, int[] shifts) {
        CodeStream stream = section(entry);
        Code common = stream.code();
        Code green = sizes[1] == 6 ? stream.code() : common;
        int[] fields = new int[sizes.length];
        long[] palette = new long[in.u16(entry + 6)];
        for (int i = 0; i < palette.length; i++) {
            for (int field = 0; field < fields.length; field++) {
                fields[field] =
                        (fields[field] + stream.symbol(sizes[field] == 6 ? green : common)) % (1 << sizes[field]);
                palette[i] |= (long) fields[field] << shifts[field];
            }
        }
        return palette;
    }

    /** A symbol moves two pixels along the ramp between the endpoints. DXT numbers the ramp's far end 1. */
    private long[] selectors(int entry, int bits) {
        CodeStream stream = section(entry);
        Code code = stream.code();
        int last = (1 << bits) - 1;
        int[] ramp = new int[16];
        long[] palette = new long[in.u16(entry + 6)];
        for (int i = 0; i < palette.length; i++) {
            int pair = 0;
            for (int pixel = 0; pixel < 16; pixel++) {
                pair = pixel % 2 == 0 ? stream.symbol(code) : pair / (2 * last + 1);
                ramp[pixel] = (ramp[pixel] + pair % (2 * last + 1) - last) & last;
                long selector = ramp[pixel] == 0 ? 0 : ramp[pixel] == last ? 1 : ramp[pixel] + 1;
                palette[i] |= selector << (64 - bits * (16 - pixel));
            }
        }
        return palette;
    }

    /** Rows of chunks run left to right and back by turns, and one symbol holds the tilings of three chunks. */
    private byte[] level(CodeStream stream, int columns, int rows) {
        ByteBuffer out = ByteBuffer.allocate(columns * rows * 8 * halves.size()).order(ByteOrder.LITTLE_ENDIAN);
        for (Half half : halves) {
            half.endpoints().place = 0;
            half.selectors().place = 0;
        }
        int across = Math.ceilDiv(columns, 2);
        long[][] endpoints = new long[halves.size()][4];
        int three = 0;
        for (int chunk = 0; chunk < across * Math.ceilDiv(rows, 2); chunk++) {
            three = chunk % 3 == 0 ? stream.symbol(tilings) : three >> 3;
            for (int half = 0; half < halves.size(); half++) {
                for (int tile = 0; tile < TILES[three & 7]; tile++) {
                    endpoints[half][tile] = halves.get(half).endpoints().next(stream);
                }
            }
            int top = chunk / across * 2;
            int left = 2 * (top % 4 == 0 ? chunk % across : across - 1 - chunk % across);
            for (int block = 0; block < 4; block++) {
                int column = left + block % 2;
                int row = top + block / 2;
                for (int half = 0; half < halves.size(); half++) {
                    long bits = endpoints[half][TILINGS[three & 7][block]]
                            | halves.get(half).selectors().next(stream);
                    if (column < columns && row < rows) {
                        out.putLong(8 * ((row * columns + column) * halves.size() + half), bits);
                    }
                }
            }
        }
        return out.array();
    }
}
