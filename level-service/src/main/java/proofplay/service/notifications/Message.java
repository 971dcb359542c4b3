package proofplay.service.notifications;

import org.jspecify.annotations.Nullable;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.TypedId;

/**
 * What a notification says. With an actor, the text reads on from the actor's name.
 *
 * @param subject the comment, the run or the appealed sanction that it tells of, and with which it goes
 */
public record Message(
        Notification.Kind kind,
        @Nullable AccountId actor,
        String text,
        @Nullable LevelId level,
        @Nullable TypedId subject) {
    /** One that tells of a level at most. */
    public Message(Notification.Kind kind, @Nullable AccountId actor, String text, @Nullable LevelId level) {
        this(kind, actor, text, level, null);
    }

    /** One that comes from the site, and from no member. */
    public static Message fromSite(Notification.Kind kind, String text, @Nullable LevelId level) {
        return new Message(kind, null, text, level);
    }
}
