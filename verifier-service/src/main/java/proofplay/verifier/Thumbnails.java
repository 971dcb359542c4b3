package proofplay.verifier;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import proofplay.art.pack.LoadedArt;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.Canvas;
import proofplay.view.Looks;

/** Draws a level with its game's own look, as a PNG in Base64. */
final class Thumbnails {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;

    private Thumbnails() {}

    /** The level as it starts. */
    static String of(Level level) {
        return of(level, LoadedArt.NONE);
    }

    /** The level as it starts, in its own art. */
    static String of(Level level, LoadedArt art) {
        return png(art, canvas -> Looks.of(level.game()).picture(level, canvas));
    }

    /** The level where a solution ends. */
    static String of(Level level, Solution solution) {
        return png(LoadedArt.NONE, canvas -> Looks.of(level.game()).picture(level, solution, canvas));
    }

    private static String png(LoadedArt art, Consumer<Canvas> painter) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            painter.accept(new ImageCanvas(graphics, WIDTH, HEIGHT, new ImageArt(art)));
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
