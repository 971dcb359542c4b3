package proofplay.service.publishing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Two versions' thumbnails side by side, dimmed except where they differ. Comparing pictures works for any game. */
final class ChangePicture {
    private static final int TILE = 8;
    private static final int GAP = 8;
    private static final int OUTLINE = 0xffc857;
    /** A smaller difference in a colour channel is taken for rounding. */
    private static final int TOLERANCE = 20;

    private final BufferedImage before;
    private final BufferedImage after;
    private final int width;
    private final int height;
    /** By tile, with a margin of two tiles all round. */
    private final boolean[][] lit;

    private ChangePicture(BufferedImage before, BufferedImage after) {
        this.before = before;
        this.after = after;
        width = Math.min(before.getWidth(), after.getWidth());
        height = Math.min(before.getHeight(), after.getHeight());
        lit = new boolean[height / TILE + 5][width / TILE + 5];
    }

    static byte[] of(byte[] before, byte[] after) {
        try {
            ChangePicture picture = new ChangePicture(
                    ImageIO.read(new ByteArrayInputStream(before)), ImageIO.read(new ByteArrayInputStream(after)));
            picture.compare();
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(picture.draw(), "png", png);
            return png.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void compare() {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (differ(before.getRGB(x, y), after.getRGB(x, y))) {
                    for (int row = 1; row <= 3; row++) {
                        Arrays.fill(lit[y / TILE + row], x / TILE + 1, x / TILE + 4, true);
                    }
                }
            }
        }
    }

    private BufferedImage draw() {
        BufferedImage both = new BufferedImage(2 * width + GAP, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                both.setRGB(x, y, shade(before, x, y));
                both.setRGB(width + GAP + x, y, shade(after, x, y));
            }
        }
        return both;
    }

    private int shade(BufferedImage side, int x, int y) {
        if (!isLit(x, y)) {
            return (side.getRGB(x, y) >> 1) & 0x7f7f7f;
        }
        boolean inner = isLit(x - 2, y) && isLit(x + 2, y) && isLit(x, y - 2) && isLit(x, y + 2);
        return inner ? side.getRGB(x, y) : OUTLINE;
    }

    private boolean isLit(int x, int y) {
        return lit[Math.floorDiv(y, TILE) + 2][Math.floorDiv(x, TILE) + 2];
    }

    private static boolean differ(int one, int other) {
        for (int shift = 0; shift < 24; shift += 8) {
            if (Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)) > TOLERANCE) {
                return true;
            }
        }
        return false;
    }
}
