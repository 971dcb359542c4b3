package proofplay.art.files;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import proofplay.api.pictures.Crc16;
import proofplay.art.BadArtException;
import proofplay.art.Blocks;
import proofplay.art.Encoding;

/** Unsigned fields of a file. Reading past its end is a refusal. */
final class Bytes {
    private final byte[] file;
    private final boolean bigEndian;

    private Bytes(byte[] file, boolean bigEndian) {
        this.file = file;
        this.bigEndian = bigEndian;
    }

    static Bytes littleEndian(byte[] file) {
        return new Bytes(file, false);
    }

    static Bytes bigEndian(byte[] file) {
        return new Bytes(file, true);
    }

    /** A number of up to eight bytes. */
    long number(long at, int size) {
        require(at, size);
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | (file[(int) at + (bigEndian ? i : size - 1 - i)] & 0xff);
        }
        return value;
    }

    int u8(long at) {
        return (int) number(at, 1);
    }

    int u16(long at) {
        return (int) number(at, 2);
    }

    long u32(long at) {
        return number(at, 4);
    }

    byte[] slice(long at, long length) {
        require(at, length);
        return Arrays.copyOfRange(file, (int) at, (int) (at + length));
    }

    /** Letters, with a question mark for each byte that a message could not show. */
    String text(long at, long length) {
        return new String(slice(at, length), StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "?");
    }

    /** Mip levels that follow each other with nothing between. */
    Blocks levels(long from, Encoding encoding, int width, int height, int count) {
        List<byte[]> levels = new ArrayList<>();
        long at = from;
        for (int level = 0; level < count; level++) {
            levels.add(slice(at, encoding.bytes(width, height, level)));
            at += levels.getLast().length;
        }
        return new Blocks(encoding, width, height, levels);
    }

    void checkCrc(int expected, long at, long length) {
        require(at, length);
        if (Crc16.of(file, (int) at, (int) (at + length)) != expected) {
            throw damaged("its checksum is wrong");
        }
    }

    void require(long at, long length) {
        if (at < 0 || length < 0 || at > file.length || length > file.length - at) {
            throw new BadArtException("The file is cut short: it ends before the data that its header describes.");
        }
    }

    static BadArtException damaged(String how) {
        return new BadArtException("The file is damaged: " + how + ".");
    }

    static BadArtException unsupported(String format) {
        return new BadArtException("The pixel format (" + format
                + ") is not supported. Use 8-bit RGB or RGBA, DXT, ATC, ETC1, PVRTC 1, LDR ASTC or Basis.");
    }

    static void requireFlat(boolean flat) {
        if (!flat) {
            throw new BadArtException("This is a cube map, an array, a volume or a video. Art is one flat image.");
        }
    }
}
