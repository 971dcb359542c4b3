package proofplay.web.play;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import proofplay.view.Palette;

/** The site's logo, or without one Proofplay's mark, as the PNG that a home screen wants, with the margin that a phone may crop. */
final class AppIcon {
    private static final double SIDE = 38;

    private AppIcon() {}

    static byte[] png(int pixels, byte @Nullable [] logo) {
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(Palette.PANEL));
        pen.fillRect(0, 0, pixels, pixels);
        if (logo == null) {
            mark(pen, pixels);
        } else {
            int side = pixels * 3 / 4;
            pen.drawImage(
                    read(logo).getScaledInstance(side, side, java.awt.Image.SCALE_SMOOTH),
                    (pixels - side) / 2,
                    (pixels - side) / 2,
                    null);
        }
        pen.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    /** An icon file that holds one PNG. */
    static byte[] ico(byte @Nullable [] logo) {
        int side = 48;
        int headers = 22;
        byte[] png = png(side, logo);
        return ByteBuffer.allocate(headers + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, (byte) side, (byte) side, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(headers)
                .put(png)
                .array();
    }

    private static BufferedImage read(byte[] png) {
        try {
            return ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void mark(Graphics2D pen, int pixels) {
        pen.scale(pixels / SIDE, pixels / SIDE);
        pen.setColor(new Color(Palette.TEXT));
        pen.setStroke(new BasicStroke(2.5f));
        pen.draw(new Line2D.Double(10.5, 20, 16, 26));
        pen.draw(new Line2D.Double(16, 26, 26.5, 12.5));
        dot(pen, 10.5, 20, 3.6, Palette.ROSE);
        dot(pen, 16, 26, 3.2, Palette.CYAN);
        dot(pen, 26.5, 12.5, 4.2, Palette.AMBER);
    }

    private static void dot(Graphics2D pen, double x, double y, double radius, int color) {
        pen.setColor(new Color(color));
        pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }
}
