package proofplay.web.editor.plan;

/**
 * What someone did on a plan, in the level's units: a press at {@code x}, {@code y}, which then moved by {@code dx}, {@code dy}.
 *
 * @param piece the number of the piece that was pressed, or -1
 */
public record Gesture(Kind kind, int piece, int x, int y, int dx, int dy) {
    /** {@code DRAW} began on no piece, and {@code RESIZE} on a piece's grip. */
    public enum Kind {
        DRAW,
        MOVE,
        RESIZE,
        ERASE
    }
}
