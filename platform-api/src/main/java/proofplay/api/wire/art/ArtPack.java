package proofplay.api.wire.art;

import java.util.List;
import java.util.Optional;

/** The art of a version: up to two images, {@link #BACKGROUND} and {@link #SPRITES}, and an atlas for each scale of the latter. */
public record ArtPack(List<Image> images, List<Atlas> atlases) {
    public static final ArtPack NONE = new ArtPack(List.of(), List.of());
    public static final String BACKGROUND = "background";
    public static final String SPRITES = "sprites";
    /** A starter level with this tag has its game's starter pack. */
    public static final String STARTER_TAG = "illustrated";
    /** The limit on an uploaded ZIP archive. */
    public static final int MAX_BYTES = 16 << 20;

    public static final String TOO_LARGE = "The art pack is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.";

    /** One picture in several files. Its size is in logical pixels, whichever variant is used. */
    public record Image(String name, int width, int height, List<Variant> variants) {
        /** The smallest PNG. The server sees to it that there is one at every scale. */
        public Variant png() {
            return variants.stream()
                    .filter(variant -> variant.container().equals("png"))
                    .min((one, other) -> one.scale() - other.scale())
                    .orElseThrow();
        }
    }

    /**
     * One file of an image.
     *
     * @param preview the hash of a small PNG of it, for its author and moderators
     * @param container such as {@code png} or {@code ktx2}
     * @param format such as {@code rgba}, {@code dxt5}, {@code astc-6x6} or {@code basis}
     * @param scale its pixels to a logical one: 1 or 2
     * @param alpha whether it has an alpha channel that is in use
     * @param derived whether the server made it from another variant
     */
    public record Variant(
            String file,
            String sha256,
            String preview,
            int bytes,
            String container,
            String format,
            int scale,
            int width,
            int height,
            int levels,
            boolean alpha,
            boolean derived) {}

    public Optional<Atlas> atlas(int scale) {
        return atlases.stream().filter(atlas -> atlas.scale() == scale).findFirst();
    }
}
