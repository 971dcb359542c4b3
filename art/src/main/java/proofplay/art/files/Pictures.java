package proofplay.art.files;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import proofplay.api.pictures.PictureMetadata;
import proofplay.art.BadArtException;
import proofplay.art.Blocks;
import proofplay.art.Limits;
import proofplay.art.Pixels;
import proofplay.art.Texture;

/** PNG and JPEG, through ImageIO. TwelveMonkeys gives it the CMYK and odd colour profiles that editors write. */
final class Pictures {
    private Pictures() {}

    static Texture png(byte[] file) {
        Bytes header = Bytes.bigEndian(file);
        Limits.levels(header.u32(16), header.u32(20), 1);
        return upright(file, "PNG");
    }

    static Texture jpeg(byte[] file) {
        return upright(file, "JPEG");
    }

    private static Texture upright(byte[] file, String format) {
        Pixels stored = read(file, format);
        int turn = PictureMetadata.orientation(file);
        boolean across = turn == 2 || turn == 3 || turn == 7 || turn == 8;
        boolean down = turn == 3 || turn == 4 || turn == 6 || turn == 7;
        return Blocks.of(List.of(turn == PictureMetadata.UPRIGHT ? stored : stored.mirrored(across, down, turn >= 5)));
    }

    private static Pixels read(byte[] file, String format) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        try (ImageInputStream in = new ByteArrayImageInputStream(file)) {
            reader.setInput(in, false, true);
            Limits.levels(reader.getWidth(0), reader.getHeight(0), 1);
            BufferedImage image = reader.read(0);
            // The JPEG reader only warns of a missing end, and fills it with grey.
            if (warnings.stream().anyMatch(warning -> warning.contains("truncated") || warning.contains("premature"))) {
                throw Bytes.damaged("its pixels end early");
            }
            return image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY
                    ? grey(image.getRaster())
                    : Pixels.of(image);
        } catch (BadArtException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Bytes.damaged("it starts as a " + format + " image, but cannot be read as one");
        } finally {
            reader.dispose();
        }
    }

    /** Java takes grey for linear light and would brighten it, where every viewer shows the values as they are. */
    private static Pixels grey(Raster raster) {
        int width = raster.getWidth();
        int most = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
        int[] argb = new int[width * raster.getHeight()];
        for (int i = 0; i < argb.length; i++) {
            int alpha = raster.getNumBands() > 1 ? raster.getSample(i % width, i / width, 1) : most;
            argb[i] = (alpha * 255 / most) << 24 | (raster.getSample(i % width, i / width, 0) * 255 / most) * 0x010101;
        }
        return new Pixels(width, raster.getHeight(), argb);
    }
}
