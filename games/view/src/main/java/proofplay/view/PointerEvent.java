package proofplay.view;

/** Something that a mouse or finger did. {@code secondary} is the right button. */
public record PointerEvent(Phase phase, float x, float y, boolean secondary) {
    /** {@code MOVE} comes with or without a button held; {@code CANCEL} abandons a drag, as when focus is lost. */
    public enum Phase {
        DOWN,
        MOVE,
        UP,
        CANCEL
    }
}
