package proofplay.rules.dusk;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Something to collect, by its centre in pixels. */
public record Pickup(int x, int y, Prize prize) {
    static final Comparator<Pickup> ORDER =
            Comparator.comparingInt(Pickup::x).thenComparingInt(Pickup::y).thenComparing(Pickup::prize);

    /** What a pick-up adds to the final score. */
    public enum Prize {
        SPARK(10),
        STAR(50);

        private final int points;

        Prize(int points) {
            this.points = points;
        }

        public int points() {
            return points;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** As a level file holds it. */
    public Map<String, Object> toTree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("at", List.of(x, y));
        if (prize != Prize.SPARK) {
            tree.put("kind", prize.word());
        }
        return tree;
    }
}
