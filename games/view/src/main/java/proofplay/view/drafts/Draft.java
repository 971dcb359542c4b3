package proofplay.view.drafts;

/**
 * Unfinished work.
 *
 * @param key names its copy on this device, which exists only while the server lacks something; otherwise empty
 * @param owner the member whose it is; empty for a visitor's, which goes to whoever signs in next
 * @param id 0 until the server has it
 * @param revision the server's count of saves, as last seen
 * @param updates the level of which it is to become a new version, or empty
 * @param remixOf the level that it was made from, or empty
 * @param savedAt milliseconds since 1970
 */
public record Draft(
        String key,
        String owner,
        long id,
        long revision,
        String updates,
        String remixOf,
        Contents contents,
        long savedAt) {
    /** One that nothing holds yet. Without a level's text, the editor begins with the game's minimal start. */
    public static Draft fresh(String updates, String remixOf, Contents contents) {
        return new Draft("", "", 0, 0, updates, remixOf, contents, 0);
    }

    public static Draft blank() {
        return fresh("", "", new Contents("", "", ""));
    }

    public boolean belongsTo(String member) {
        return owner.isEmpty() || owner.equalsIgnoreCase(member);
    }

    public Draft holding(Contents other) {
        return new Draft(key, owner, id, revision, updates, remixOf, other, savedAt);
    }

    Draft onDevice(String newKey, String newOwner, long now) {
        return new Draft(newKey, newOwner, id, revision, updates, remixOf, contents, now);
    }

    Draft onServer(long newId, long newRevision) {
        return new Draft(key, owner, newId, newRevision, updates, remixOf, contents, savedAt);
    }
}
