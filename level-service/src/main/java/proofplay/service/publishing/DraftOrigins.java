package proofplay.service.publishing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;

/** What publishing asks of drafts, which depend on it. */
public interface DraftOrigins {
    /** {@code level} is the one that a draft updates, or was uploaded as. {@code base} is the version whose details it began with. */
    record Target(LevelId level, @Nullable Integer base) {}

    /** Empty if the draft belongs to no level yet, or is gone. */
    Optional<Target> target(AccountId author, DraftId draft);

    /** The permission that the author's drafts have from a level, whatever has become of that since. */
    Optional<RemixPermission> permission(AccountId author, LevelId source);
}
