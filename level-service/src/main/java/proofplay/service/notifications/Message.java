package proofplay.service.notifications;

import org.jspecify.annotations.Nullable;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;

/** What a notification says. With an actor, the text reads on from the actor's name. */
public record Message(
        Notification.Kind kind,
        @Nullable AccountId actor,
        String text,
        @Nullable LevelId level) {
    /** One that comes from the site, and from no member. */
    public static Message fromSite(Notification.Kind kind, String text, @Nullable LevelId level) {
        return new Message(kind, null, text, level);
    }
}
