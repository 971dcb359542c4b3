package proofplay.view;

/** How the player wants games shown. It may change during play, so a game asks each frame. */
public interface Preferences {
    Preferences DEFAULT = new Preferences() {};

    /** No shaking, flashing, parallax or ornamental movement. */
    default boolean reducedMotion() {
        return false;
    }

    /** Colours that differ to every eye, and shapes wherever colour carries meaning. */
    default boolean colorBlind() {
        return false;
    }
}
