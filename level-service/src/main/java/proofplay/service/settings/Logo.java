package proofplay.service.settings;

import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.DigestUtils;
import proofplay.service.http.Refusal;

/** The site's logo. An upload is drawn anew as a square PNG, so nothing else of the file is ever served. */
@Service
@Transactional
public class Logo {
    public static final int MAX_BYTES = 1 << 20;

    private static final int LARGEST_SIDE = 2048;
    private static final int SIDE = 512;

    private final LogoRepository stored;
    private final SiteSettingsRepository settings;

    Logo(LogoRepository stored, SiteSettingsRepository settings) {
        this.stored = stored;
        this.settings = settings;
    }

    public byte[] png() {
        return stored.find().orElseThrow(() -> new Refusal(NOT_FOUND, "This site has no logo."));
    }

    public void replace(byte[] file) {
        byte[] png = squared(decode(file));
        stored.store(png);
        settings.row().setLogoHash(DigestUtils.md5DigestAsHex(png));
    }

    public void remove() {
        stored.delete();
        settings.row().setLogoHash(null);
    }

    private static BufferedImage decode(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(
                        file.length > 0 && file[0] == (byte) 0xff ? "jpeg" : "png")
                .next();
        try (MemoryCacheImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(stream, /* seekForwardOnly= */ true, /* ignoreMetadata= */ true);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > LARGEST_SIDE) {
                throw new Refusal(UNPROCESSABLE_CONTENT, "A logo is at most {0} pixels wide and high.", LARGEST_SIDE);
            }
            return reader.read(0);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "A logo is a PNG or JPEG file. This one is of another kind, or is damaged.");
        } finally {
            reader.dispose();
        }
    }

    private static byte[] squared(BufferedImage image) {
        int longer = Math.max(image.getWidth(), image.getHeight());
        int width = Math.max(1, image.getWidth() * SIDE / longer);
        int height = Math.max(1, image.getHeight() * SIDE / longer);
        BufferedImage square = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = square.createGraphics();
        pen.drawImage(
                image.getScaledInstance(width, height, java.awt.Image.SCALE_SMOOTH),
                (SIDE - width) / 2,
                (SIDE - height) / 2,
                null);
        pen.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(square, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
