package proofplay.rules.orbit;

import java.util.LinkedHashMap;
import java.util.Map;

/** A seat on a map. Teams that name the same {@code alliance} win together; it is empty for a team that stands alone. */
public record Team(String id, Control control, String alliance) {
    /** The limit for an id, and for an alliance. */
    public static final int LONGEST_NAME = 24;

    public Map<String, Object> toTree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("id", id);
        tree.put("control", control.word());
        if (!alliance.isEmpty()) {
            tree.put("alliance", alliance);
        }
        return tree;
    }
}
