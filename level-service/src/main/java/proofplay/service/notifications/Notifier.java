package proofplay.service.notifications;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.wire.Word;
import proofplay.service.http.Sql;

/** Stores notifications within the transaction that causes them. A message with an actor reads on from the actor's name. */
@Component
public class Notifier {
    private final Sql sql;

    Notifier(Sql sql) {
        this.sql = sql;
    }

    /** What a notification is about. */
    public enum Kind implements Word {
        PUBLISHED,
        REJECTED,
        SHORTCUT,
        COMMENTED,
        RECORD_BEATEN,
        NEW_LEVEL,
        MODERATED,
        REPORT_SETTLED,
        APPEAL
    }

    /** Nobody is told of their own doing, and an account that nobody can sign in to is told nothing. */
    public void tell(long account, Kind kind, @Nullable Long actor, String message, @Nullable String level) {
        if (actor == null || actor != account) {
            sql.update(
                    "insert into notification (account_id, kind, actor_id, message, level_id) select id, ?, ?, ?, ? from account where id = ? and password_hash is not null",
                    kind,
                    actor,
                    message,
                    level,
                    account);
        }
    }

    public void tellFollowers(long author, String level) {
        sql.update(
                "insert into notification (account_id, kind, actor_id, message, level_id) select follower_id, ?, author_id, 'published a new level.', ? from follow where author_id = ?",
                Kind.NEW_LEVEL,
                level,
                author);
    }
}
