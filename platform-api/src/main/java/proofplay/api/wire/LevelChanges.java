package proofplay.api.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an author changes of a level. A null leaves it as it is. A new title, description or tags make a new version of the same board.
 *
 * @param remixOf refused: it is set with the first version
 */
public record LevelChanges(
        @Nullable Audience visibility,
        @Nullable Licence licence,
        @Nullable String remixOf,
        @Nullable String title,
        @Nullable String description,
        @Nullable List<String> tags,
        @Nullable Boolean commentsClosed) {
    public static LevelChanges ofDetails(
            @Nullable String title, @Nullable String description, @Nullable List<String> tags) {
        return new LevelChanges(null, null, null, title, description, tags, null);
    }

    public boolean hasDetails() {
        return title != null || description != null || tags != null;
    }

    public static LevelChanges ofCommentsClosed(boolean closed) {
        return new LevelChanges(null, null, null, null, null, null, closed);
    }
}
