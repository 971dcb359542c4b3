package proofplay.rules.dusk;

import java.util.Locale;

/** When a platform holds, or a hazard hurts. */
public enum Kind {
    PLAIN,
    SHADOW,
    LIGHT;

    public boolean isSolidIn(Phase phase) {
        return switch (this) {
            case PLAIN -> true;
            case SHADOW -> phase != Phase.NIGHT;
            case LIGHT -> phase != Phase.DAY;
        };
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
