package proofplay.api.wire;

/**
 * What an editor publishes. Every text but the level may be empty.
 *
 * @param updates the level of which it is a new version; then only the changelog counts of what follows
 */
public record Release(
        String level,
        String solution,
        String updates,
        String remixOf,
        String visibility,
        String licence,
        String changelog) {}
