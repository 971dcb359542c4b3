package proofplay.api.pictures;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** A picture's metadata: all that its file holds beside the pixels and what is needed to read them. */
public final class PictureMetadata {
    public static final int UPRIGHT = 1;

    private static final String PNG = "89504e470d0a1a0a";
    private static final String JPEG = "ffd8ff";
    private static final int ORIENTATION_TAG = 0x112;

    private PictureMetadata() {}

    /**
     * The same file without its metadata. Doing it again changes nothing.
     *
     * @throws IllegalArgumentException if the format is unknown, or the file's parts cannot be told apart
     */
    public static byte[] strip(byte[] file) {
        try {
            if (startsWith(file, PNG)) {
                return PngChunks.strip(file);
            } else if (startsWith(file, JPEG)) {
                return JpegSegments.strip(file);
            } else if (startsWith(file, "44445320")) {
                return TextureHeaders.dds(file);
            } else if (startsWith(file, "50565203")) {
                return TextureHeaders.pvr(file);
            } else if (startsWith(file, "13aba15c")) {
                return TextureHeaders.astc(file);
            } else if (startsWith(file, "ab4b54582031")) {
                return KtxKeyValues.stripVersion1(file);
            } else if (startsWith(file, "ab4b54582032")) {
                return KtxKeyValues.stripVersion2(file);
            } else if (startsWith(file, "7342")) {
                return TextureHeaders.basis(file);
            } else if (startsWith(file, "4878")) {
                return TextureHeaders.crunch(file);
            }
            throw new IllegalArgumentException("The format is unknown.");
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw new IllegalArgumentException("A part of the file lies outside it.", e);
        }
    }

    /** How the camera was held, from 1 to 8 as Exif counts. It is {@link #UPRIGHT} where there is no Exif that can be read. */
    public static int orientation(byte[] file) {
        ByteBuffer tiff = ByteBuffer.wrap(
                startsWith(file, PNG)
                        ? PngChunks.exif(file)
                        : startsWith(file, JPEG) ? JpegSegments.exif(file) : new byte[0]);
        try {
            tiff.order(tiff.get() == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                if (tiff.getChar(directory + 2 + 12 * i) == ORIENTATION_TAG) {
                    int value = tiff.getChar(directory + 10 + 12 * i);
                    return value >= 1 && value <= 8 ? value : UPRIGHT;
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            return UPRIGHT;
        }
    }

    /** Whether this is a JPEG that would look different without its metadata, which holds its orientation or its colour profile. */
    public static boolean needsNewJpeg(byte[] file) {
        return startsWith(file, JPEG) && (orientation(file) != UPRIGHT || JpegSegments.hasProfile(file));
    }

    public static boolean isPngOrJpeg(byte[] file) {
        return startsWith(file, PNG) || startsWith(file, JPEG);
    }

    private static boolean startsWith(byte[] file, String hex) {
        return HexFormat.of()
                .formatHex(file, 0, Math.min(file.length, hex.length() / 2))
                .equals(hex);
    }
}
