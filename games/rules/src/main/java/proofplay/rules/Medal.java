package proofplay.rules;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * How a win compares with a level's par. A par holds values for some of the game's metrics; they are compared in the
 * game's order, a later one only breaking a tie in the earlier.
 */
public enum Medal {
    /** Par or better. Where par is proved, such a run is optimal. */
    GOLD,
    /** Par's first metric missed by no more than a quarter, or by 1. */
    SILVER,
    /** Any other win. */
    BRONZE;

    public static Medal of(Game game, Map<String, Long> metrics, Map<String, Long> par) {
        if (meets(game, metrics, par)) {
            return GOLD;
        }
        for (Metric metric : game.metrics()) {
            Long target = par.get(metric.id());
            if (target != null) {
                return shortfall(metric, metrics, target) <= Math.max(1, Math.abs(target) / 4) ? SILVER : BRONZE;
            }
        }
        return BRONZE;
    }

    /** Whether a win is as good as par, or better. */
    public static boolean meets(Game game, Map<String, Long> metrics, Map<String, Long> par) {
        return !RunOrder.of(game).within(par).beats(par, metrics);
    }

    /** The par that a win would set. */
    public static Map<String, Long> parOf(Game game, Map<String, Long> metrics) {
        Map<String, Long> par = new LinkedHashMap<>(metrics);
        par.keySet().retainAll(game.parMetrics().stream().map(Metric::id).toList());
        return par;
    }

    /** The word in JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static long shortfall(Metric metric, Map<String, Long> metrics, long target) {
        Long value = metrics.get(metric.id());
        if (value == null) {
            return Long.MAX_VALUE;
        }
        return metric.better() == Metric.Better.LOWER ? value - target : target - value;
    }
}
