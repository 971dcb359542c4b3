package proofplay.art.codecs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import proofplay.art.Encoding;
import proofplay.art.Pixels;

/** Finds the decoder of an encoding, and runs those of 4 x 4 blocks over an image. */
public final class BlockCodecs {
    /** Fills 16 pixels, in rows, from a block's eight bytes of colour and the eight before them, if it has any. */
    private interface Codec {
        void decode(long color, long alpha, int[] block);
    }

    private BlockCodecs() {}

    /** {@code data} holds as many bytes as {@link Encoding#bytes} says. */
    public static Pixels decode(Encoding encoding, byte[] data, int width, int height) {
        return switch (encoding) {
            case RGBA -> Pixels.ofRgba(width, height, data);
            case PVRTC_2BPP, PVRTC_4BPP -> new Pvrtc(data, width, height, encoding.blockWidth()).decode();
            case DXT1, DXT1_OPAQUE, DXT3, DXT5, ATC, ATC_EXPLICIT, ATC_INTERPOLATED, ETC1 ->
                tile(encoding, data, width, height);
            default -> LibKtx.decodeAstc(encoding, data, width, height);
        };
    }

    private static Codec codecOf(Encoding encoding) {
        return switch (encoding) {
            case DXT1 -> (color, alpha, block) -> Palettes.dxt1(color, 0, block);
            case DXT1_OPAQUE -> (color, alpha, block) -> Palettes.dxt1(color, Palettes.BLACK, block);
            case DXT3 -> (color, alpha, block) -> Palettes.explicitAlpha(alpha, Palettes.dxt(color, block));
            case DXT5 -> (color, alpha, block) -> Palettes.interpolatedAlpha(alpha, Palettes.dxt(color, block));
            case ATC -> (color, alpha, block) -> Palettes.atc(color, block);
            case ATC_EXPLICIT -> (color, alpha, block) -> Palettes.explicitAlpha(alpha, Palettes.atc(color, block));
            case ATC_INTERPOLATED ->
                (color, alpha, block) -> Palettes.interpolatedAlpha(alpha, Palettes.atc(color, block));
            default -> (color, alpha, block) -> Etc1.decode(Long.reverseBytes(color), block);
        };
    }

    private static Pixels tile(Encoding encoding, byte[] data, int width, int height) {
        Codec codec = codecOf(encoding);
        ByteBuffer blocks = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        int[] argb = new int[width * height];
        int[] block = new int[16];
        for (int top = 0; top < height; top += 4) {
            for (int left = 0; left < width; left += 4) {
                long alpha = encoding.blockBytes() == 16 ? blocks.getLong() : 0;
                codec.decode(blocks.getLong(), alpha, block);
                for (int row = 0; row < Math.min(4, height - top); row++) {
                    System.arraycopy(block, row * 4, argb, (top + row) * width + left, Math.min(4, width - left));
                }
            }
        }
        return new Pixels(width, height, argb);
    }
}
