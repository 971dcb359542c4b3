package proofplay.art.pack;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtPack.Variant;
import proofplay.art.Encoding;
import proofplay.art.Family;
import proofplay.art.Limits;
import proofplay.art.Universal;

/**
 * What a machine can show.
 *
 * @param families the compressed encodings that its GPU takes
 * @param scale the screen's pixels to a logical one
 * @param longestSide of a texture
 */
public record Display(Set<Family> families, float scale, int longestSide) {
    /** For drawing without a GPU. */
    public static final Display PLAIN = new Display(Set.of(), 1, Limits.SIDE);

    /** A little enlargement does not show, and is not worth four times the pixels. */
    private static final float DENSE = 1.25f;

    public int wantedScale() {
        return scale > DENSE ? 2 : 1;
    }

    /** The nearest scale; then the least work to reach the GPU, as {@link #effort} ranks it; then the smallest download. */
    public Optional<Variant> best(ArtPack.Image image) {
        return image.variants().stream()
                .filter(variant -> Math.max(variant.width(), variant.height()) <= longestSide)
                .min(Comparator.comparing((Variant variant) -> variant.scale() != wantedScale())
                        .thenComparing(this::effort)
                        .thenComparing(Variant::bytes));
    }

    private int effort(Variant variant) {
        Optional<Encoding> encoding = Encoding.named(variant.format());
        boolean universal = variant.format().equals(Universal.WORD);
        if (encoding.filter(each -> each.isIn(families)).isPresent()) {
            return 0;
        }
        if (universal && Universal.target(families, variant.alpha(), false).isPresent()) {
            return 1;
        }
        // What the author saved as plain pixels looks better than decoded blocks, or than a PNG made from them.
        if (encoding.equals(Optional.of(Encoding.RGBA)) && !variant.derived()) {
            return 2;
        }
        // A newer server may know formats that this release does not.
        return universal || encoding.isPresent() ? 3 : 4;
    }
}
