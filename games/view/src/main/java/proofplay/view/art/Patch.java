package proofplay.view.art;

/**
 * A rectangle of one of the art's images. Its edges are fractions of the image, so they hold for every variant.
 *
 * @param rotated whether the image holds it a quarter turn clockwise, which drawing undoes
 */
public record Patch(String image, float left, float top, float right, float bottom, boolean rotated) {
    /** The image's x, as a fraction, at a place that is so far across and down the drawn patch. */
    public float u(float across, float down) {
        return left + (right - left) * (rotated ? 1 - down : across);
    }

    /** The image's y at that place. */
    public float v(float across, float down) {
        return top + (bottom - top) * (rotated ? across : down);
    }
}
