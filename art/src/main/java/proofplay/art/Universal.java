package proofplay.art;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import proofplay.art.codecs.LibKtx;

/**
 * A Basis Universal texture, which is transcoded to whatever the GPU takes.
 *
 * @param codebooks empty for UASTC; for ETC1S, the supercompression global data as KTX 2 lays it out
 */
@SuppressWarnings("ArrayRecordComponent")
public record Universal(int width, int height, boolean alpha, byte[] codebooks, List<byte[]> levels)
        implements Texture {
    public static final String WORD = "basis";

    /** The compressed encoding to transcode to. ETC1 comes last, and only for an image with no alpha. */
    public static Optional<Encoding> target(Set<Family> families, boolean alpha, boolean uastc) {
        if (families.contains(Family.ASTC) && (uastc || !families.contains(Family.S3TC))) {
            return Optional.of(Encoding.ASTC_4X4);
        }
        if (families.contains(Family.S3TC)) {
            return Optional.of(alpha ? Encoding.DXT5 : Encoding.DXT1_OPAQUE);
        }
        return families.contains(Family.ETC1) && !alpha ? Optional.of(Encoding.ETC1) : Optional.empty();
    }

    public boolean isUastc() {
        return codebooks.length == 0;
    }

    @Override
    public int levelCount() {
        return levels.size();
    }

    @Override
    public String format() {
        return WORD;
    }

    @Override
    public Blocks forGpu(Set<Family> families) {
        return LibKtx.transcode(this, target(families, alpha, isUastc()).orElse(Encoding.RGBA));
    }

    @Override
    public Pixels decode(int level) {
        return forGpu(Set.of()).decode(level);
    }
}
