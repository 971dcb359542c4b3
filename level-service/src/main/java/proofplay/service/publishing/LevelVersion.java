package proofplay.service.publishing;

import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;

/** One upload, without its files. Only its status ever changes, and that once. */
public record LevelVersion(long id, VersionSummary summary) {
    /** Reads these from {@code level_version v}. */
    static final String SELECT = """
    select v.id, json_build_object('id', v.level_id, 'version', v.number, 'status', v.status, 'reason', v.reason,
        'title', v.title, 'changelog', v.changelog, 'fingerprint', v.fingerprint, 'sha256', v.sha256,
        'created_at', v.created_at) as summary
    from level_version v
    """;

    public boolean isPublished() {
        return summary.status() == VersionStatus.PUBLISHED;
    }
}
