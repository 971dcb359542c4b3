package proofplay.api.verifier;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Asks verifier-service to check an art pack.
 *
 * @param level canonical JSON, for the thumbnail
 * @param zip the upload; with none, the verifier paints the starter pack of the level's game
 */
@SuppressWarnings("ArrayRecordComponent")
public record ArtRequest(String level, byte @Nullable [] zip) {
    public static final String PATH = "/art";
    /** How long the verifier lets a check take by the clock. */
    public static final Duration PATIENCE = Duration.ofMinutes(5);
}
