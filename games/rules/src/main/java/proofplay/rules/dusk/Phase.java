package proofplay.rules.dusk;

import java.util.Locale;

/** The four parts of the cycle, in order. */
public enum Phase {
    DAY,
    TO_NIGHT,
    NIGHT,
    TO_DAY;

    public boolean isTransition() {
        return this == TO_NIGHT || this == TO_DAY;
    }

    public Phase next() {
        return switch (this) {
            case DAY -> TO_NIGHT;
            case TO_NIGHT -> NIGHT;
            case NIGHT -> TO_DAY;
            case TO_DAY -> DAY;
        };
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
