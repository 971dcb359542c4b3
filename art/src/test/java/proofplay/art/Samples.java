package proofplay.art;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;

/** Small pictures, and a writer for each container. */
@SuppressWarnings("ByteBufferBackingArray")
final class Samples {
    private Samples() {}

    /** Smooth, and unlike itself when mirrored or turned. */
    static Pixels picture(int width, int height, boolean alpha) {
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int x = i % width * 200 / width;
            int y = i / width * 60 / height;
            argb[i] = (alpha ? 255 - x : 255) << 24 | (30 + x) << 16 | (20 + x / 2 + y) << 8 | (40 + x / 3);
        }
        return new Pixels(width, height, argb);
    }

    static List<Pixels> mips(int width, int height, int count, boolean alpha) {
        return IntStream.range(0, count)
                .mapToObj(level -> picture(Texture.side(width, level), Texture.side(height, level), alpha))
                .toList();
    }

    /** Any bytes are blocks, but for ETC1's differential mode, which is left out. */
    static Blocks noise(Encoding encoding, int width, int height, int count) {
        Random random = new Random(encoding.glFormat());
        List<byte[]> levels = new ArrayList<>();
        for (int level = 0; level < count; level++) {
            byte[] data = new byte[encoding.bytes(width, height, level)];
            random.nextBytes(data);
            for (int at = 3; encoding == Encoding.ETC1 && at < data.length; at += 8) {
                data[at] &= ~2;
            }
            levels.add(data);
        }
        return new Blocks(encoding, width, height, levels);
    }

    /** In decibels, over the channels of {@code mask}, and over the pixels whose expected alpha is at least {@code least}. */
    static double psnr(Pixels expected, Pixels actual, int mask, int least) {
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            return 0;
        }
        double sum = 0;
        long count = 0;
        for (int i = 0; i < expected.argb().length; i++) {
            for (int shift = 0; shift < 32 && expected.argb()[i] >>> 24 >= least; shift += 8) {
                if ((mask >> shift & 1) != 0) {
                    sum += Math.pow((expected.argb()[i] >> shift & 255) - (actual.argb()[i] >> shift & 255), 2);
                    count++;
                }
            }
        }
        return 10 * Math.log10(255 * 255 / (sum / count));
    }

    static double psnr(Pixels expected, Pixels actual) {
        return psnr(expected, actual, -1, 0);
    }

    static ByteBuffer little(byte[] file) {
        return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] join(byte[] header, List<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header);
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] jpeg(Pixels pixels) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(pixels.image(), "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] dds(String code, Blocks blocks) {
        ByteBuffer header = little(new byte[128]).put("DDS ".getBytes(US_ASCII));
        header.putInt(124).putInt(0x21007).putInt(blocks.height()).putInt(blocks.width());
        header.putInt(28, blocks.levelCount()).putInt(76, 32).putInt(80, 4).put(84, code.getBytes(US_ASCII));
        return join(header.array(), blocks.levels());
    }

    static byte[] pvr(long format, Blocks blocks, byte[] metadata) {
        ByteBuffer header = little(new byte[52 + metadata.length]);
        header.putInt(0x03525650).putInt(0).putLong(format).putLong(0);
        header.putInt(blocks.height())
                .putInt(blocks.width())
                .putInt(1)
                .putInt(1)
                .putInt(1);
        header.putInt(blocks.levelCount()).putInt(metadata.length).put(metadata);
        return join(header.array(), blocks.levels());
    }

    static byte[] astc(Blocks blocks) {
        ByteBuffer header = little(new byte[16]).putInt(0x5ca1ab13);
        header.put((byte) blocks.encoding().blockWidth())
                .put((byte) blocks.encoding().blockHeight())
                .put((byte) 1);
        header.putInt(7, blocks.width()).putInt(10, blocks.height()).put(13, (byte) 1);
        return join(header.array(), blocks.levels());
    }

    static byte[] ktx(int format, Blocks blocks, ByteOrder order, char rows) {
        ByteBuffer file = ByteBuffer.allocate(92 + 4 * blocks.levelCount() + blocks.bytes())
                .order(order);
        boolean plain = blocks.encoding() == Encoding.RGBA;
        file.put(HexFormat.of().parseHex("ab4b5458203131bb0d0a1a0a")).putInt(0x04030201);
        file.putInt(plain ? 0x1401 : 0)
                .putInt(1)
                .putInt(plain ? 0x1908 : 0)
                .putInt(format)
                .putInt(0x1908);
        file.putInt(blocks.width())
                .putInt(blocks.height())
                .putInt(0)
                .putInt(0)
                .putInt(1)
                .putInt(blocks.levelCount());
        file.putInt(28).putInt(23).put(("KTXorientation\0S=r,T=" + rows + "\0\0").getBytes(US_ASCII));
        blocks.levels().forEach(level -> file.putInt(level.length).put(level));
        return file.array();
    }

    /** {@code scheme} is 0 for none, 2 for Zstandard and 3 for zlib. */
    static byte[] ktx2(int format, Blocks blocks, int scheme) {
        int descriptor = 80 + 24 * blocks.levelCount();
        ByteBuffer header = little(new byte[descriptor + 44]);
        header.put(HexFormat.of().parseHex("ab4b5458203230bb0d0a1a0a"))
                .putInt(format)
                .putInt(1);
        header.putInt(blocks.width())
                .putInt(blocks.height())
                .putInt(0)
                .putInt(0)
                .putInt(1);
        header.putInt(blocks.levelCount())
                .putInt(scheme)
                .putInt(descriptor)
                .putInt(44)
                .position(80);
        List<byte[]> packed = new ArrayList<>();
        long at = header.capacity();
        for (byte[] level : blocks.levels()) {
            packed.add(scheme == 0 ? level : scheme == 2 ? Zstd.compress(level) : deflate(level));
            header.putLong(at).putLong(packed.getLast().length).putLong(level.length);
            at += packed.getLast().length;
        }
        return join(header.array(), packed);
    }

    private static byte[] deflate(byte[] data) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DeflaterOutputStream packer = new DeflaterOutputStream(out)) {
            packer.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] basis(Universal texture) {
        int perLevel = texture.alpha() && !texture.isUastc() ? 2 : 1;
        int count = texture.levelCount();
        ByteBuffer header = little(new byte[77 + 23 * perLevel * count]);
        header.putInt(0x134273)
                .putShort((short) 77)
                .putInt(14, perLevel * count)
                .putInt(17, 1)
                .putInt(65, 77);
        header.put(20, (byte) (texture.isUastc() ? 1 : 0)).put(21, (byte) (texture.alpha() ? 4 : 0));
        List<byte[]> parts = new ArrayList<>();
        int at = header.capacity();
        ByteBuffer books = little(texture.codebooks());
        if (!texture.isUastc()) {
            header.putShort(39, books.getShort(0)).putInt(41, at).putInt(45, books.getInt(4));
            header.putShort(48, books.getShort(2))
                    .putInt(50, at + books.getInt(4))
                    .putInt(54, books.getInt(8));
            header.putInt(57, at + books.getInt(4) + books.getInt(8)).putInt(61, books.getInt(12));
            parts.add(Arrays.copyOfRange(texture.codebooks(), 20 + 20 * count, books.capacity()));
            at += parts.getLast().length;
        }
        for (int level = 0; level < count; level++) {
            parts.add(texture.levels().get(level));
            for (int slice = 0; slice < perLevel; slice++) {
                int entry = 77 + 23 * (level * perLevel + slice);
                int place = 24 + 20 * level + 8 * slice;
                header.put(entry + 3, (byte) level).put(entry + 4, (byte) slice);
                header.putShort(entry + 5, (short) Texture.side(texture.width(), level));
                header.putShort(entry + 7, (short) Texture.side(texture.height(), level));
                header.putInt(entry + 13, at + (texture.isUastc() ? 0 : books.getInt(place)));
                header.putInt(entry + 17, texture.isUastc() ? parts.getLast().length : books.getInt(place + 4));
            }
            at += parts.getLast().length;
        }
        byte[] file = join(header.putInt(8, at - 77).array(), parts);
        little(file).putShort(12, crc(file, 77, file.length));
        little(file).putShort(6, crc(file, 8, 77));
        return file;
    }

    static short crc(byte[] file, int from, int to) {
        int register = 0xffff;
        for (int bit = 8 * from; bit < 8 * to; bit++) {
            boolean feedback = ((register >> 15 ^ file[bit / 8] >> (7 - bit % 8)) & 1) != 0;
            register = (register << 1 & 0xffff) ^ (feedback ? 0x1021 : 0);
        }
        return (short) ~register;
    }
}
