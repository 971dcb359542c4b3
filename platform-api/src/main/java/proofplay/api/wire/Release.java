package proofplay.api.wire;

/**
 * What an editor publishes. All but the level may be 0 or empty.
 *
 * @param options of these, only the changelog counts for a new version, and only the others for a new level
 * @param draft the draft that it comes from. Every release of one draft goes to the same level
 * @param updates the level of which it is a new version
 * @param base the version of that level whose details the author began with
 */
public record Release(
        String level, String solution, DraftOptions options, long draft, String updates, int base, String remixOf) {}
