package proofplay.view.actions;

/** One picture of a frame animation. Whoever draws the node knows the picture by its name. */
public record Frame(String name, float width, float height) {
    /** What a node shows until it is given a frame. */
    public static final Frame NONE = new Frame("", 0, 0);
}
