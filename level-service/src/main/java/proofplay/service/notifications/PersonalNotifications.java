package proofplay.service.notifications;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** What an account was told. What others were told of its doings goes with it too. */
@Component
class PersonalNotifications implements PersonalData {
    private final NotificationRepository notifications;

    PersonalNotifications(NotificationRepository notifications) {
        this.notifications = notifications;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "notifications",
                "select kind, message, level_id, read, created_at from notification where account_id = :account and not hidden");
    }

    @Override
    public void delete(AccountId account) {
        notifications.deleteInvolving(account);
    }
}
