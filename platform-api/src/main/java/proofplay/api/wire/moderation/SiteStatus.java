package proofplay.api.wire.moderation;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Role;

/** The admin dashboard. {@code oldestCase} is null while the queue is empty. */
public record SiteStatus(
        long openCases,
        @Nullable Instant oldestCase,
        long openAppeals,
        long waitingJobs,
        long reverifying,
        boolean verifierUp,
        List<FailedJob> failedJobs,
        List<Staff> staff,
        Settings settings) {
    /** A job whose last try failed. It is tried again at {@code nextTry} in any case. */
    public record FailedJob(
            String name, String id, int failures, @Nullable String error, Instant nextTry) {}

    /** An account with a role. */
    public record Staff(String username, Role role) {}

    /** What admins choose for the whole site. */
    public record Settings(boolean holdNewMembers) {}
}
