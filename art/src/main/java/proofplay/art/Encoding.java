package proofplay.art;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to lay out pixels that a GPU can sample directly. */
public enum Encoding {
    RGBA(null, 1, 1, 4, 0x8058),
    DXT1_OPAQUE(Family.S3TC, 4, 4, 8, 0x83f0),
    DXT1(Family.S3TC, 4, 4, 8, 0x83f1),
    DXT3(Family.S3TC, 4, 4, 16, 0x83f2),
    DXT5(Family.S3TC, 4, 4, 16, 0x83f3),
    ATC(Family.ATC, 4, 4, 8, 0x8c92),
    ATC_EXPLICIT(Family.ATC, 4, 4, 16, 0x8c93),
    ATC_INTERPOLATED(Family.ATC, 4, 4, 16, 0x87ee),
    ETC1(Family.ETC1, 4, 4, 8, 0x8d64),
    PVRTC_4BPP(Family.PVRTC, 4, 4, 8, 0x8c02),
    PVRTC_2BPP(Family.PVRTC, 8, 4, 8, 0x8c03),
    ASTC_4X4(Family.ASTC, 4, 4, 16, 0x93b0),
    ASTC_5X4(Family.ASTC, 5, 4, 16, 0x93b1),
    ASTC_5X5(Family.ASTC, 5, 5, 16, 0x93b2),
    ASTC_6X5(Family.ASTC, 6, 5, 16, 0x93b3),
    ASTC_6X6(Family.ASTC, 6, 6, 16, 0x93b4),
    ASTC_8X5(Family.ASTC, 8, 5, 16, 0x93b5),
    ASTC_8X6(Family.ASTC, 8, 6, 16, 0x93b6),
    ASTC_8X8(Family.ASTC, 8, 8, 16, 0x93b7),
    ASTC_10X5(Family.ASTC, 10, 5, 16, 0x93b8),
    ASTC_10X6(Family.ASTC, 10, 6, 16, 0x93b9),
    ASTC_10X8(Family.ASTC, 10, 8, 16, 0x93ba),
    ASTC_10X10(Family.ASTC, 10, 10, 16, 0x93bb),
    ASTC_12X10(Family.ASTC, 12, 10, 16, 0x93bc),
    ASTC_12X12(Family.ASTC, 12, 12, 16, 0x93bd);

    /** In the order in which OpenGL, Vulkan and PVR all number them. */
    public static final List<Encoding> ASTC_SIZES =
            Stream.of(values()).filter(each -> each.family == Family.ASTC).toList();

    private final @Nullable Family family;
    private final int blockWidth;
    private final int blockHeight;
    private final int blockBytes;
    private final int glFormat;

    Encoding(@Nullable Family family, int blockWidth, int blockHeight, int blockBytes, int glFormat) {
        this.family = family;
        this.blockWidth = blockWidth;
        this.blockHeight = blockHeight;
        this.blockBytes = blockBytes;
        this.glFormat = glFormat;
    }

    public static Optional<Encoding> named(String word) {
        return Stream.of(values()).filter(each -> each.word().equals(word)).findFirst();
    }

    /** Such as {@code dxt5} or {@code astc-6x6}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether this is a compressed encoding of one of the families. */
    public boolean isIn(Set<Family> families) {
        return family != null && families.contains(family);
    }

    public int blockWidth() {
        return blockWidth;
    }

    public int blockHeight() {
        return blockHeight;
    }

    public int blockBytes() {
        return blockBytes;
    }

    /** OpenGL's internal format. */
    public int glFormat() {
        return glFormat;
    }

    /** The size of one mip level of an image whose top level has this width and height. */
    public int bytes(int width, int height, int level) {
        // PVRTC blends neighbouring blocks, so even its smallest levels hold two each way.
        int least = family == Family.PVRTC ? 2 : 1;
        return Math.max(least, Math.ceilDiv(Texture.side(width, level), blockWidth))
                * Math.max(least, Math.ceilDiv(Texture.side(height, level), blockHeight))
                * blockBytes;
    }
}
