package proofplay.service.publishing;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Versions' pictures at a card's size, as JPEG. Those of listed levels are kept, by a tag that changes with the picture. */
@Component
class SmallPictures {
    private static final int WIDTH = 400;
    private static final float QUALITY = 0.8f;

    /** Of about 10 KiB each. */
    private static final int MOST_KEPT = 2000;

    private final SequencedMap<String, byte[]> kept = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

    byte[] of(VersionReading.Download large, boolean listed) {
        byte[] small = listed ? find(large.tag()) : null;
        if (small == null) {
            small = shrink(large.content().get());
            if (listed) {
                keep(large.tag(), small);
            }
        }
        return small;
    }

    private synchronized byte @Nullable [] find(String tag) {
        return kept.get(tag);
    }

    private synchronized void keep(String tag, byte[] picture) {
        kept.put(tag, picture);
        if (kept.size() > MOST_KEPT) {
            kept.pollFirstEntry();
        }
    }

    private static byte[] shrink(byte[] png) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            BufferedImage large = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            BufferedImage small =
                    new BufferedImage(WIDTH, WIDTH * large.getHeight() / large.getWidth(), BufferedImage.TYPE_INT_RGB);
            Graphics2D pen = small.createGraphics();
            pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            pen.drawImage(large, 0, 0, small.getWidth(), small.getHeight(), null);
            pen.dispose();
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            writer.setOutput(out);
            writer.write(null, new IIOImage(small, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return jpeg.toByteArray();
    }
}
