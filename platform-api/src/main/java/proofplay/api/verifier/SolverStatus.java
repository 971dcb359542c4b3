package proofplay.api.verifier;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a request to solve, hint or generate ended. */
public enum SolverStatus {
    /** The answer holds what was asked for. */
    SOLVED,
    /** It is proved that nothing wins the level. */
    UNSOLVABLE,
    /** The solver found nothing within its budget, and proved nothing. */
    UNKNOWN,
    /** The game has no such ability. */
    UNSUPPORTED,
    /** A file cannot be read; asking again would end the same. */
    INVALID;

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
