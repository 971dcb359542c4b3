package proofplay.view.drafts;

import org.jspecify.annotations.Nullable;

/**
 * Unfinished work.
 *
 * @param key names its copy on this device, which exists only while the server lacks something; otherwise empty
 * @param owner the member whose it is; empty for a visitor's, which goes to whoever signs in next
 * @param id 0 until the server has it
 * @param revision the server's count of saves, as last seen
 * @param unanswered earlier contents whose save got no answer, so that the server may or may not have them
 * @param savedAt milliseconds since 1970
 */
public record Draft(
        String key,
        String owner,
        long id,
        long revision,
        Origin origin,
        Contents contents,
        @Nullable Contents unanswered,
        long savedAt) {
    /** One that nothing holds yet. Without a level's text, the editor begins with the game's minimal start. */
    public static Draft fresh(Origin origin, Contents contents) {
        return fromServer(0, 0, origin, contents, 0);
    }

    public static Draft blank() {
        return fresh(Origin.NONE, Contents.of("", "", ""));
    }

    public static Draft fromServer(long id, long revision, Origin origin, Contents contents, long savedAt) {
        return new Draft("", "", id, revision, origin, contents, null, savedAt);
    }

    public boolean belongsTo(String member) {
        return owner.isEmpty() || owner.equalsIgnoreCase(member);
    }

    public Draft holding(Contents other) {
        return new Draft(key, owner, id, revision, origin, other, unanswered, savedAt);
    }

    Draft onDevice(String newKey, String newOwner, long now) {
        return new Draft(newKey, newOwner, id, revision, origin, contents, unanswered, now);
    }

    Draft onServer(long newId, long newRevision, Origin newOrigin) {
        return new Draft(key, owner, newId, newRevision, newOrigin, contents, unanswered, savedAt);
    }

    Draft awaiting(@Nullable Contents sent) {
        return new Draft(key, owner, id, revision, origin, contents, sent, savedAt);
    }
}
