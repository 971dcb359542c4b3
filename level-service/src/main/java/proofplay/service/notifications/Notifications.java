package proofplay.service.notifications;

import static proofplay.api.text.English.mark;

import java.util.List;
import org.springframework.stereotype.Service;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Notice;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.NotificationId;

/** Stores notifications within the transaction that causes them, and hands them to their readers. */
@Service
public class Notifications {
    private final NotificationRepository notifications;
    private final NotificationQueries queries;

    Notifications(NotificationRepository notifications, NotificationQueries queries) {
        this.notifications = notifications;
        this.queries = queries;
    }

    public void tell(AccountId account, Message message) {
        tellAll(List.of(account), message);
    }

    public void tellAll(List<AccountId> recipients, Message message) {
        queries.tellAll(recipients, message);
    }

    public void tellFollowers(AccountId author, LevelId level) {
        queries.tellFollowersOfActor(
                new Message(Notification.Kind.NEW_LEVEL, author, mark("published a new level."), level));
    }

    /** Takes what one member did out of another's inbox. */
    public void forget(AccountId account, AccountId actor) {
        notifications.deleteFrom(account, actor, Notification.Kind.SOCIAL);
    }

    /** Keeps what moderators decided about these levels from being deleted with them. */
    public void detachOutcomes(List<LevelId> levels) {
        queries.detachOutcomes(levels);
    }

    public long countUnread(AccountId account) {
        return queries.countUnread(account, AccountInfo.MOST_UNREAD);
    }

    Page<Notice> of(AccountId account, Paging paging) {
        return paging.page(queries.newest(account, paging.before(), paging.rows()), Notice::id);
    }

    void markRead(AccountId account, NotificationId upTo) {
        notifications.markRead(account, upTo);
    }
}
