package proofplay.rules.dusk;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A platform, which has no height, or a hazard: a box from its top left corner, in pixels. */
public record Piece(int x, int y, int width, int height, Kind kind) {
    static final Comparator<Piece> ORDER = Comparator.comparingInt(Piece::x)
            .thenComparingInt(Piece::y)
            .thenComparingInt(Piece::width)
            .thenComparingInt(Piece::height)
            .thenComparing(Piece::kind);

    public int right() {
        return x + width;
    }

    /** As a level file holds it. */
    public Map<String, Object> toTree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("at", List.of(x, y));
        tree.put("width", width);
        if (height > 0) {
            tree.put("height", height);
        }
        if (kind != Kind.PLAIN) {
            tree.put("kind", kind.word());
        }
        return tree;
    }
}
