package proofplay.service.publishing;

import org.jspecify.annotations.Nullable;
import proofplay.service.access.Caller;
import proofplay.service.ids.DraftId;

/** Told within the transaction of an author's upload. If that repeats an earlier one, {@code version} is the earlier one's, and may have its verdict. */
public record VersionUploaded(
        Caller author, VersionView version, @Nullable DraftId draft, UploadArt art) {}
