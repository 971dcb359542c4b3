package proofplay.service.publishing;

import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.VersionId;

/** A version that a caller may see, without its files, and its level. */
public record VersionView(VersionId id, BoardId board, VersionSummary summary, LevelView level) {
    public boolean isPublished() {
        return summary.status() == VersionStatus.PUBLISHED;
    }
}
