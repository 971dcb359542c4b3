package proofplay.api.wire;

import org.jspecify.annotations.Nullable;

/**
 * What an author chooses for a level. A null leaves the choice as it is, or at its default.
 *
 * @param remixOf the level that this one was made from; it can be given only with the first version
 */
public record LevelSettings(
        @Nullable Audience visibility,
        @Nullable Licence licence,
        @Nullable String remixOf) {
    public static final LevelSettings DEFAULTS = new LevelSettings(null, null, null);
}
