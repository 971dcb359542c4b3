package proofplay.api.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a photo anew, once its pixels have been turned upright and converted to sRGB. */
public final class JpegWriter {
    private static final float[] QUALITIES = {0.95f, 0.9f, 0.8f, 0.7f, 0.5f, 0.3f, 0.1f};
    private static final int ALWAYS_FITS = 64 << 10;

    private JpegWriter() {}

    /** At the best quality that is no larger than the original, so that the photo stays within the limits that it met. */
    public static byte[] write(BufferedImage image, int originalBytes) {
        byte[] file = new byte[0];
        for (float quality : QUALITIES) {
            file = PictureMetadata.strip(encode(image, quality));
            if (file.length <= Math.max(originalBytes, ALWAYS_FITS)) {
                break;
            }
        }
        return file;
    }

    private static byte[] encode(BufferedImage image, float quality) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
