package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.site.Webhook;
import proofplay.service.accounts.Roles;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;

/** Logs a message that has failed for good, turns off a webhook whose address is dead, and tells the admins of either. */
@Service
class DeliveryFailures {
    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final Roles roles;
    private final Notifications notifications;

    DeliveryFailures(
            WebhookRepository webhooks, DeliveryRepository deliveries, Roles roles, Notifications notifications) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.roles = roles;
        this.notifications = notifications;
    }

    /** Of a run of failures, only the first is told. */
    @Transactional
    void record(DeliveryRepository.Waiting delivery, StoredWebhook webhook, Attempt last) {
        if (last.isGone(webhook.format())) {
            if (webhooks.markGone(webhook.id(), webhook.address()) > 0) {
                tellAdmins(mark(
                        "The webhook #{0} is turned off, since its address answered HTTP {1}.",
                        webhook.id(), last.status()));
            }
        } else if (delivery.event() != Webhook.Event.TEST && deliveries.countFailed(webhook.id()) == 0) {
            tellAdmins(
                    mark("A message to the webhook #{0} has failed. It can be sent again from the log.", webhook.id()));
        }
        deliveries.note(delivery.id(), Webhook.Status.FAILED, delivery.tries() + 1, last.outcome());
    }

    private void tellAdmins(String text) {
        notifications.tellAll(roles.admins(), Message.fromSite(Notification.Kind.WEBHOOK, text, null));
    }
}
