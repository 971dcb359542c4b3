package proofplay.api.wire.art;

import java.util.Map;

/** Where the sprites of one scale lie, in the pixels of a sheet of this width and height. */
public record Atlas(int scale, int width, int height, Map<String, Frame> frames) {
    /**
     * A sprite of {@code fullWidth} by {@code fullHeight}, of which the sheet holds {@code width} by {@code height}
     * from {@code left} and {@code top}.
     *
     * @param rotated whether the sheet holds it a quarter turn clockwise
     */
    public record Frame(
            int x, int y, int width, int height, boolean rotated, int left, int top, int fullWidth, int fullHeight) {}
}
