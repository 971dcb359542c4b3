package proofplay.api.wire;

/**
 * A draft as an editor saves it. What it has none of is 0 or empty.
 *
 * @param id 0 for a new one, which alone takes what follows {@code options}
 * @param revision the one that the editor last had
 * @param base the version of the level in {@code updates} whose details it began with
 * @param copyOf the draft that it is a conflict copy of
 */
public record DraftSave(
        long id,
        long revision,
        String title,
        String level,
        String solution,
        DraftOptions options,
        String updates,
        int base,
        String remixOf,
        long copyOf) {}
