package proofplay.view.input;

/**
 * Something that a mouse or finger did, in the canvas's units.
 *
 * @param button the one that went down or up
 * @param wheel notches turned, or their like in a pinch; positive is away from the player, to zoom in
 */
public record PointerEvent(Phase phase, float x, float y, Pointer.Button button, float wheel) {
    /** {@code MOVE} comes with or without a button held; {@code CANCEL} abandons a drag, as when focus is lost. */
    public enum Phase {
        DOWN,
        MOVE,
        UP,
        WHEEL,
        CANCEL
    }

    /** An event of the primary button. */
    public static PointerEvent of(Phase phase, float x, float y) {
        return new PointerEvent(phase, x, y, Pointer.Button.PRIMARY, 0);
    }
}
