package proofplay.verifier;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import proofplay.art.Pixels;
import proofplay.art.pack.LoadedArt;
import proofplay.view.art.Art;
import proofplay.view.art.Patch;

/** A level's art for an {@link ImageCanvas}. It samples by itself, since Java 2D neither tints nor shrinks smoothly. */
final class ImageArt {
    /** Along each side of a pixel. */
    private static final int SAMPLES = 3;

    private final Map<String, Pixels> images = new HashMap<>();
    private Art art = Art.NONE;

    ImageArt(LoadedArt loaded) {
        for (LoadedArt.Image image : loaded.images()) {
            images.put(image.name(), image.blocks().decode(0));
            art = image.addTo(art);
        }
    }

    Art art() {
        return art;
    }

    void draw(Graphics2D graphics, Patch patch, Rectangle place, Rectangle canvas, int tint) {
        Rectangle seen = place.intersection(canvas);
        if (seen.isEmpty()) {
            return;
        }
        Pixels image = Objects.requireNonNull(images.get(patch.image()));
        BufferedImage tile = new BufferedImage(seen.width, seen.height, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < seen.height; y++) {
            for (int x = 0; x < seen.width; x++) {
                tile.setRGB(x, y, pixel(image, patch, place, seen.x + x, seen.y + y, tint));
            }
        }
        graphics.drawImage(tile, seen.x, seen.y, null);
    }

    private static int pixel(Pixels image, Patch patch, Rectangle place, int x, int y, int tint) {
        int[] sums = new int[3];
        int alphas = 0;
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                float across = (x - place.x + (column + 0.5f) / SAMPLES) / place.width;
                float down = (y - place.y + (row + 0.5f) / SAMPLES) / place.height;
                int sample = image.at(
                        Math.clamp((long) (patch.u(across, down) * image.width()), 0, image.width() - 1),
                        Math.clamp((long) (patch.v(across, down) * image.height()), 0, image.height() - 1));
                alphas += sample >>> 24;
                for (int channel = 0; channel < 3; channel++) {
                    sums[channel] += (sample >> (8 * channel) & 0xff) * (sample >>> 24);
                }
            }
        }
        int color = (alphas * (tint >>> 24) / (255 * SAMPLES * SAMPLES)) << 24;
        for (int channel = 0; channel < 3 && alphas > 0; channel++) {
            color |= (sums[channel] / alphas * (tint >> (8 * channel) & 0xff) / 255) << (8 * channel);
        }
        return color;
    }
}
