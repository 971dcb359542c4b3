package proofplay.rules.synapse;

import java.util.Locale;

/** What a particle carries: a heart, or an upside-down anti-heart. */
public enum Charge {
    POSITIVE,
    NEGATIVE;

    /** The word in level files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
