package proofplay.service.notifications;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Notice;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.NotificationId;

/** Stores notifications within the transaction that causes them, and hands them to their readers. */
@Service
public class Notifications {
    private final NotificationRepository notifications;
    private final NotificationQueries queries;
    private final Accounts accounts;
    private final Clock clock;

    Notifications(NotificationRepository notifications, NotificationQueries queries, Accounts accounts, Clock clock) {
        this.notifications = notifications;
        this.queries = queries;
        this.accounts = accounts;
        this.clock = clock;
    }

    public void tell(AccountId account, Message message) {
        Notification.to(accounts.byId(account), message, clock.instant()).ifPresent(notifications::save);
    }

    public void tellAll(List<AccountId> recipients, Message message) {
        queries.tellAll(recipients, message);
    }

    public void tellFollowers(AccountId author, LevelId level) {
        queries.tellFollowersOfActor(new Message(Notification.Kind.NEW_LEVEL, author, "published a new level.", level));
    }

    public long countUnread(AccountId account) {
        return notifications.countByAccountIdAndReadFalse(account);
    }

    Page<Notice> of(AccountId account, Paging paging) {
        return paging.page(queries.newest(account, paging.before(), paging.rows()), Notice::id);
    }

    void markRead(AccountId account, NotificationId upTo) {
        notifications.markRead(account, upTo);
    }
}
