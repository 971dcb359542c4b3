package proofplay.api.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Unfinished work in the editor. Its texts need not be valid, and are empty in a list of drafts.
 *
 * @param updates the level of which it is to become a new version
 * @param revision counts saves, so that a stale tab cannot overwrite newer work
 * @param base the version of that level whose details it began with
 * @param options absent in a list of drafts
 */
public record Draft(
        long id,
        String title,
        String level,
        String solution,
        @Nullable String updates,
        @Nullable String remixOf,
        long revision,
        Instant savedAt,
        @Nullable Integer base,
        @Nullable DraftOptions options) {}
