package proofplay.art.files;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import proofplay.api.pictures.JpegWriter;
import proofplay.api.pictures.PictureMetadata;
import proofplay.art.BadArtException;
import proofplay.art.Limits;
import proofplay.art.Texture;

/** Reads a texture from any of the file formats, which are known by content and never by name. */
public final class Textures {
    private record Container(String word, String magic, Function<byte[], Texture> reader) {
        boolean holds(byte[] file) {
            byte[] start = HexFormat.of().parseHex(magic);
            return file.length >= start.length && Arrays.equals(file, 0, start.length, start, 0, start.length);
        }
    }

    private static final List<Container> CONTAINERS = List.of(
            new Container("png", "89504e470d0a1a0a", Pictures::png),
            new Container("jpeg", "ffd8ff", Pictures::jpeg),
            new Container("dds", "44445320", Dds::read),
            new Container("pvr", "50565203", Pvr::read),
            new Container("astc", "13aba15c", AstcFile::read),
            new Container("ktx", "ab4b5458203131bb0d0a1a0a", Ktx1::read),
            new Container("ktx2", "ab4b5458203230bb0d0a1a0a", Ktx2::read),
            new Container("basis", "7342", BasisFile::read),
            new Container("crn", "4878", Crunch::read));

    private Textures() {}

    public static Texture read(byte[] file) {
        Limits.checkFile(file.length);
        return containerOf(file).reader().apply(file);
    }

    /** A file that decodes to the same picture, and holds nothing else. A photo whose metadata turns or colours it is written anew. */
    public static byte[] withoutMetadata(byte[] file) {
        if (PictureMetadata.needsNewJpeg(file)) {
            return JpegWriter.write(read(file).decode(0).image(), file.length);
        }
        if (PictureMetadata.orientation(file) != PictureMetadata.UPRIGHT) {
            return read(file).decode(0).png();
        }
        if (!PictureMetadata.isPngOrJpeg(file)) {
            // Stripping a texture renews its checksums, which would hide any damage.
            read(file);
        }
        try {
            return PictureMetadata.strip(file);
        } catch (IllegalArgumentException e) {
            throw Bytes.damaged("its metadata cannot be told from its pixels");
        }
    }

    /** The file format, as its usual extension. */
    public static String container(byte[] file) {
        return containerOf(file).word();
    }

    private static Container containerOf(byte[] file) {
        return CONTAINERS.stream()
                .filter(container -> container.holds(file))
                .findFirst()
                .orElseThrow(() -> new BadArtException(
                        file.length == 0
                                ? "The file is empty."
                                : "This is not a PNG, JPEG, DDS, PVR v3, ASTC, KTX, Basis or crunch file."));
    }
}
