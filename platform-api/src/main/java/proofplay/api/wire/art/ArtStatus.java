package proofplay.api.wire.art;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/**
 * A version's art as its author and moderators see it.
 *
 * @param status of the newest upload
 * @param reason why that was rejected
 * @param removed whether a moderator has taken the level's art from view
 * @param pack the newest that passed its checks, even if it is removed
 */
public record ArtStatus(State status, @Nullable String reason, List<String> warnings, boolean removed, ArtPack pack) {
    /** Where an upload stands. */
    public enum State implements Word {
        NONE,
        PENDING,
        READY,
        REJECTED
    }
}
