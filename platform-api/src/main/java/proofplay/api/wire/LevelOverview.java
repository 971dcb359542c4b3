package proofplay.api.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.moderation.SiteStatus;

/**
 * All that a level's page shows at first, in one answer. Each list is its first page.
 *
 * @param shown null while the level has no published version
 * @param remixed whether a listed level was made from it
 * @param staff the site's moderators and admins
 */
public record LevelOverview(
        LevelSummary level,
        @Nullable Shown shown,
        Page<Comment> comments,
        Page<VersionSummary> versions,
        boolean remixed,
        List<SiteStatus.Staff> staff) {
    /**
     * The version that was asked for, in its own words, and its board.
     *
     * @param newestBoard whether it shares the newest version's leaderboards and par
     * @param proof null until the server has measured it
     * @param rules the hash of the package that it is played by; null for a built-in game
     */
    public record Shown(
            int version,
            String title,
            String description,
            List<String> tags,
            boolean newestBoard,
            Analysis analysis,
            @Nullable Proof proof,
            Page<LeaderboardEntry> leaderboard,
            Standings standings,
            @Nullable String rules) {}
}
