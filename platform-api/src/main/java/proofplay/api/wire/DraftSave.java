package proofplay.api.wire;

/**
 * A draft as an editor saves it.
 *
 * @param id 0 for a new one, which alone takes {@code updates} and {@code remixOf}; either may be empty
 * @param revision the one that the editor last had
 */
public record DraftSave(
        long id, long revision, String title, String level, String solution, String updates, String remixOf) {}
