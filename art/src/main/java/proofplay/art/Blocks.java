package proofplay.art;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import proofplay.art.codecs.BlockCodecs;

/** A texture as a GPU holds it. */
public record Blocks(Encoding encoding, int width, int height, List<byte[]> levels) implements Texture {
    public Blocks {
        if (encoding.isIn(Set.of(Family.PVRTC)) && (Integer.bitCount(width) != 1 || Integer.bitCount(height) != 1)) {
            throw new BadArtException(
                    "The sides of a PVRTC image must be powers of two, but it is %d x %d.".formatted(width, height));
        }
    }

    public static Blocks of(List<Pixels> levels) {
        Pixels top = levels.getFirst();
        return new Blocks(
                Encoding.RGBA,
                top.width(),
                top.height(),
                levels.stream().map(Pixels::rgba).toList());
    }

    @Override
    public int levelCount() {
        return levels.size();
    }

    @Override
    public String format() {
        return encoding.word();
    }

    /** The texture memory that the levels take. */
    public int bytes() {
        return levels.stream().mapToInt(level -> level.length).sum();
    }

    @Override
    public Blocks forGpu(Set<Family> families) {
        return encoding == Encoding.RGBA || encoding.isIn(families)
                ? this
                : of(IntStream.range(0, levelCount()).mapToObj(this::decode).toList());
    }

    @Override
    public Pixels decode(int level) {
        return BlockCodecs.decode(encoding, levels.get(level), Texture.side(width, level), Texture.side(height, level));
    }
}
