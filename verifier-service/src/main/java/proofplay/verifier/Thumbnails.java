package proofplay.verifier;

import com.pngencoder.PngEncoder;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.function.Consumer;
import proofplay.art.pack.CheckedPack;
import proofplay.art.pack.Display;
import proofplay.art.pack.LoadedArt;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.Canvas;
import proofplay.view.Drawing;
import proofplay.view.Looks;

/** Draws a level with its game's own look, as a PNG in Base64. */
final class Thumbnails {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;
    private static final int COMPRESSION = 4;

    private Thumbnails() {}

    static LoadedArt load(CheckedPack checked) {
        return LoadedArt.load(
                checked.pack(), Display.PLAIN, (variant, bytes) -> checked.content(variant), Runnable::run, part -> {});
    }

    /** The level as it starts, in its own art. */
    static String of(Level level, LoadedArt art) {
        return png(art, canvas -> Looks.of(level.game()).picture(level, canvas));
    }

    /** The level where a solution ends. */
    static String of(Level level, Solution solution, LoadedArt art) {
        return png(art, canvas -> Looks.of(level.game()).picture(level, solution, canvas));
    }

    static String of(Drawing drawing) {
        return png(LoadedArt.NONE, drawing);
    }

    private static String png(LoadedArt art, Consumer<Canvas> painter) {
        return png(art, new Drawing(WIDTH, HEIGHT, painter));
    }

    private static String png(LoadedArt art, Drawing drawing) {
        BufferedImage image = new BufferedImage(drawing.width(), drawing.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            drawing.painter().accept(new ImageCanvas(graphics, drawing.width(), drawing.height(), new ImageArt(art)));
        } finally {
            graphics.dispose();
        }
        return Base64.getEncoder()
                .encodeToString(new PngEncoder()
                        .withBufferedImage(image)
                        .withCompressionLevel(COMPRESSION)
                        .withMultiThreadedCompressionEnabled(false)
                        .toBytes());
    }
}
