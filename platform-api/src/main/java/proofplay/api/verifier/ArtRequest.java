package proofplay.api.verifier;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Asks verifier-service to check an art pack.
 *
 * @param level canonical JSON, for the thumbnail; empty for the art of a package
 * @param zip the upload; with none, the verifier paints the starter pack of the level's game
 * @param game the package of an outside game
 */
@SuppressWarnings("ArrayRecordComponent")
public record ArtRequest(String level, byte @Nullable [] zip, byte @Nullable [] game) {
    public static final String PATH = "/art";
    /** How long the verifier lets a check take by the clock. */
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    public ArtRequest(String level, byte @Nullable [] zip) {
        this(level, zip, null);
    }
}
