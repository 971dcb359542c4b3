package proofplay.art.codecs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import proofplay.art.Universal;

/** Writes a Basis Universal texture as the plainest KTX 2 file that holds it. */
final class UniversalFile {
    private static final int HEADER = 80;
    private static final int LEVEL_ENTRY = 24;

    private UniversalFile() {}

    static byte[] write(Universal texture) {
        boolean uastc = texture.isUastc();
        byte[] descriptor = descriptor(uastc, texture.alpha());
        int descriptorAt = HEADER + LEVEL_ENTRY * texture.levelCount();
        int codebooksAt = aligned(descriptorAt + descriptor.length, 8);
        int dataAt = aligned(codebooksAt + texture.codebooks().length, uastc ? 16 : 1);
        int end = dataAt
                + texture.levels().stream().mapToInt(level -> level.length).sum();

        ByteBuffer file = ByteBuffer.allocate(end).order(ByteOrder.LITTLE_ENDIAN);
        file.put(HexFormat.of().parseHex("ab4b5458203230bb0d0a1a0a")).putInt(0).putInt(1);
        file.putInt(texture.width())
                .putInt(texture.height())
                .putInt(0)
                .putInt(0)
                .putInt(1);
        file.putInt(texture.levelCount()).putInt(uastc ? 0 : 1);
        file.putInt(descriptorAt).putInt(descriptor.length).putInt(0).putInt(0);
        file.putLong(uastc ? 0 : codebooksAt).putLong(texture.codebooks().length);
        // The largest level is listed first and stored last.
        for (byte[] level : texture.levels()) {
            end -= level.length;
            file.putLong(end)
                    .putLong(level.length)
                    .putLong(uastc ? level.length : 0)
                    .put(end, level);
        }
        return file.put(descriptor).put(codebooksAt, texture.codebooks()).array();
    }

    /** The data format descriptor: colour model 166 or 163, and a sample for each slice. */
    private static byte[] descriptor(boolean uastc, boolean alpha) {
        int samples = !uastc && alpha ? 2 : 1;
        int size = 28 + 16 * samples;
        ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(size).putInt(0).putInt((size - 4) << 16 | 2);
        out.putInt(0x010100 | (uastc ? 166 : 163)).putInt(0x0303);
        out.putLong(uastc ? 16 : alpha ? 0x0808 : 8);
        out.putInt(uastc ? (alpha ? 3 << 24 : 0) | 127 << 16 : 63 << 16)
                .putLong(0)
                .putInt(-1);
        if (samples == 2) {
            out.putInt(15 << 24 | 63 << 16 | 64).putLong(0).putInt(-1);
        }
        return out.array();
    }

    private static int aligned(int offset, int unit) {
        return Math.ceilDiv(offset, unit) * unit;
    }
}
