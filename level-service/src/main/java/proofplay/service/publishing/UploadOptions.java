package proofplay.service.publishing;

import org.jspecify.annotations.Nullable;
import proofplay.service.ids.DraftId;

/**
 * What comes with an upload's files.
 *
 * @param draft the author's draft that the files came from
 * @param base the version whose details the author began with; see {@link DetailsMerge}
 * @param retry whether it takes the place of a level with its title whose every version was rejected, even if the board differs
 */
record UploadOptions(@Nullable DraftId draft, @Nullable Integer base, boolean retry, UploadArt art) {}
