package proofplay.api.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The chunks of a PNG file. */
final class PngChunks {
    private static final int SIGNATURE = 8;
    /** A chunk's length, type and checksum. */
    private static final int FRAME = 12;

    private static final byte[] END = HexFormat.of().parseHex("0000000049454e44ae426082");

    /** The pixels, and the few numbers that say how bright they are, each with its greatest length. */
    private static final Map<String, Integer> KEPT =
            Map.of("IHDR", 13, "PLTE", 768, "tRNS", 256, "IDAT", Integer.MAX_VALUE, "gAMA", 4, "cHRM", 32, "sRGB", 1);

    private record Chunk(String type, int at, int length) {}

    private PngChunks() {}

    static byte[] strip(byte[] file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length);
        out.write(file, 0, SIGNATURE);
        for (Chunk chunk : chunks(file)) {
            if (chunk.length() <= KEPT.getOrDefault(chunk.type(), -1)) {
                out.write(file, chunk.at(), Math.min(FRAME + chunk.length(), file.length - chunk.at()));
            }
        }
        out.writeBytes(END);
        return out.toByteArray();
    }

    /** Empty if there is none. */
    static byte[] exif(byte[] file) {
        return chunks(file).stream()
                .filter(chunk -> chunk.type().equals("eXIf"))
                .findFirst()
                .map(chunk -> Arrays.copyOfRange(file, chunk.at() + 8, chunk.at() + 8 + chunk.length()))
                .orElse(new byte[0]);
    }

    /** Those before the end chunk, or before one that does not fit in the file. */
    private static List<Chunk> chunks(byte[] file) {
        List<Chunk> chunks = new ArrayList<>();
        for (int at = SIGNATURE;
                at + 8 <= file.length;
                at += FRAME + chunks.getLast().length()) {
            Chunk chunk = new Chunk(
                    new String(file, at + 4, 4, ISO_8859_1),
                    at,
                    ByteBuffer.wrap(file).getInt(at));
            if (chunk.type().equals("IEND") || chunk.length() < 0 || chunk.length() > file.length - at - 8) {
                break;
            }
            chunks.add(chunk);
        }
        return chunks;
    }
}
