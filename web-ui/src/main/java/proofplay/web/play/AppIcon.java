package proofplay.web.play;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;
import proofplay.view.Palette;

/** The site's mark as the PNG that a home screen wants, with the margin that a phone may crop. */
final class AppIcon {
    private static final double SIDE = 38;

    private AppIcon() {}

    static byte[] png(int pixels) {
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(Palette.PANEL));
        pen.fillRect(0, 0, pixels, pixels);
        pen.scale(pixels / SIDE, pixels / SIDE);
        pen.setColor(new Color(Palette.TEXT));
        pen.setStroke(new BasicStroke(2.5f));
        pen.draw(new Line2D.Double(10.5, 20, 16, 26));
        pen.draw(new Line2D.Double(16, 26, 26.5, 12.5));
        dot(pen, 10.5, 20, 3.6, Palette.ROSE);
        dot(pen, 16, 26, 3.2, Palette.CYAN);
        dot(pen, 26.5, 12.5, 4.2, Palette.AMBER);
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
    static byte[] ico() {
        int side = 48;
        int headers = 22;
        byte[] png = png(side);
        return ByteBuffer.allocate(headers + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, (byte) side, (byte) side, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(headers)
                .put(png)
                .array();
    }

    private static void dot(Graphics2D pen, double x, double y, double radius, int color) {
        pen.setColor(new Color(color));
        pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }
}
