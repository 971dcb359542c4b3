package proofplay.service.admin;

import static proofplay.api.text.English.mark;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.accounts.ProviderDisabled;
import proofplay.service.accounts.Providers;
import proofplay.service.moderation.AuditLog;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;

/** Takes a sign-in provider out of use, and keeps a way in for the members who depended on it. */
@Service
@Transactional
class ProviderRetirement {
    private final Providers providers;
    private final Accounts accounts;
    private final Notifications notifications;
    private final AuditLog log;

    ProviderRetirement(Providers providers, Accounts accounts, Notifications notifications, AuditLog log) {
        this.providers = providers;
        this.accounts = accounts;
        this.notifications = notifications;
        this.log = log;
    }

    void remove(Caller admin, String provider) {
        switch (providers.remove(admin, provider)) {
            case DELETED -> log.note(admin, "settings", null, "Removed the provider " + provider);
            case TURNED_OFF -> log.note(admin, "settings", null, "Turned the provider " + provider + " off");
            case ALREADY_OFF -> {}
        }
    }

    String newRecoveryLink(Caller admin, String username) {
        Account account = accounts.require(username);
        String code = providers.newRecoveryLink(account);
        log.note(admin, "settings", account.id(), "Made a recovery link");
        return code;
    }

    @EventListener
    void warn(ProviderDisabled event) {
        notifications.tellAll(
                event.dependants(),
                Message.fromSite(
                        Notification.Kind.SIGN_IN,
                        mark(
                                "Signing in through {0} has been turned off. Set a password before you sign out.",
                                event.name()),
                        null));
    }
}
