package proofplay.art;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import proofplay.api.wire.art.ArtPack;

/** How large art may be. Each limit is checked before the memory that it guards is taken. */
public final class Limits {
    public static final int SIDE = 4096;
    public static final int FILE_BYTES = ArtPack.MAX_BYTES;
    public static final int UNPACKED_BYTES = 32 << 20;
    public static final int FILES = 32;
    /** Over the top levels of all of a pack's images. */
    public static final int PACK_PIXELS = 64_000_000;

    private Limits() {}

    /** Checks a header's claims, and returns the number of mip levels, for which some formats write 0 to mean 1. */
    public static int levels(long width, long height, long levels) {
        if (width < 1 || height < 1 || width > SIDE || height > SIDE) {
            throw new BadArtException(
                    "The image is %d x %d pixels; each side must be from 1 to %d.".formatted(width, height, SIDE));
        }
        int most = Long.SIZE - Long.numberOfLeadingZeros(Math.max(width, height));
        if (levels > most) {
            throw new BadArtException("The header names %d mip levels, but an image of this size has at most %d."
                    .formatted(levels, most));
        }
        return (int) Math.max(1, levels);
    }

    /** The bytes of a texture or a zipped pack. */
    public static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BadArtException(Files.exists(file) ? "This is not a file." : "There is no such file.");
        }
        checkFile(Files.size(file));
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(FILE_BYTES);
        }
    }

    public static void checkFile(long bytes) {
        if (bytes > FILE_BYTES) {
            throw new BadArtException("The file is larger than the limit of " + (FILE_BYTES >> 20) + " MiB.");
        }
    }
}
