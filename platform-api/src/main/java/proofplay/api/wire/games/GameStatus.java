package proofplay.api.wire.games;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/**
 * An installed game, as admins see it.
 *
 * @param warnings what the checks found in its newest package
 * @param upgrade the latest, if there has been one
 */
public record GameStatus(
        GameInfo game, List<String> warnings, @Nullable Upgrade upgrade) {
    /** A newer package, with how many boards and runs have been replayed on it, and how many of their verdicts it changes. */
    public record Upgrade(PackageInfo rules, UpgradeState state, long boards, long runs, long changes) {}

    /** An upgrade goes through these in order. It takes effect once an admin confirms one that is ready. */
    public enum UpgradeState implements Word {
        TRYING,
        READY,
        MOVING,
        DONE
    }

    /** A verdict that an upgrade changes: of a run, or else of the solution that proved a version. Its board stays with the old rules. */
    public record ChangedVerdict(
            long id,
            String level,
            String title,
            int version,
            @Nullable Long run,
            String before,
            String after) {}

    /** Turns a game on or off. */
    public record Switch(@Nullable Boolean enabled) {}

    /** For how long an account may upload without rate limits. 0 ends that. */
    public record Allowance(@Nullable Integer hours) {}
}
