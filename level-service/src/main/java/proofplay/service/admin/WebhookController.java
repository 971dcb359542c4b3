package proofplay.service.admin;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ADMIN;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.site.Webhook;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Addresses;
import proofplay.service.http.Paging;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;
import proofplay.service.webhooks.Webhooks;

/** Setting webhooks up, testing them, and reading their logs. */
@RestController
@RequestMapping("/api/v1/admin/webhooks")
class WebhookController {
    private final Webhooks webhooks;
    private final SiteSetUp setUp;

    WebhookController(Webhooks webhooks, SiteSetUp setUp) {
        this.webhooks = webhooks;
        this.setUp = setUp;
    }

    @Allow(ADMIN)
    @GetMapping
    Page<Webhook> webhooks() {
        return new Page<>(webhooks.all(), null);
    }

    @Allow(ADMIN)
    @PostMapping
    @ResponseStatus(CREATED)
    Webhook addWebhook(@AuthenticationPrincipal Caller caller, @RequestBody Webhook given) {
        // Moderators read the log, and the rest of a webhook's address can be a secret.
        return webhooks.add(
                given,
                made -> setUp.note(
                        caller,
                        "Added the webhook " + made.id() + ", to "
                                + URI.create(made.address()).getHost()));
    }

    @Allow(ADMIN)
    @PutMapping("/{webhook}")
    @ResponseStatus(NO_CONTENT)
    void changeWebhook(@AuthenticationPrincipal Caller caller, @PathVariable long webhook, @RequestBody Webhook given) {
        String host = Addresses.require(given.address()).getHost();
        setUp.loggedIfChanged(
                caller, "Changed the webhook " + webhook + ", to " + host, () -> webhooks.change(webhook, given));
    }

    @Allow(ADMIN)
    @PutMapping("/{webhook}/state")
    @ResponseStatus(NO_CONTENT)
    void setWebhookState(
            @AuthenticationPrincipal Caller caller,
            @PathVariable long webhook,
            @RequestBody Webhook.StateChange given) {
        setUp.loggedIfChanged(
                caller,
                (given.state() == Webhook.State.ON ? "Resumed" : "Paused") + " the webhook " + webhook,
                () -> webhooks.setState(webhook, given));
    }

    @Allow(ADMIN)
    @RateLimited(Limit.EDITS)
    @PostMapping("/{webhook}/redeliveries")
    @ResponseStatus(ACCEPTED)
    void redeliver(@PathVariable long webhook, @RequestParam(required = false) @Nullable Long delivery) {
        webhooks.redeliver(webhook, delivery);
    }

    @Allow(ADMIN)
    @DeleteMapping("/{webhook}")
    @ResponseStatus(NO_CONTENT)
    void removeWebhook(@AuthenticationPrincipal Caller caller, @PathVariable long webhook) {
        setUp.logged(caller, "Removed the webhook " + webhook, () -> webhooks.remove(webhook));
    }

    @Allow(ADMIN)
    @RateLimited(Limit.TESTS)
    @PostMapping("/{webhook}/tests")
    @ResponseStatus(ACCEPTED)
    void testWebhook(@PathVariable long webhook) {
        webhooks.test(webhook);
    }

    @Allow(ADMIN)
    @GetMapping("/{webhook}/deliveries")
    Page<Webhook.Delivery> deliveries(@PathVariable long webhook, @ParameterObject Paging paging) {
        return webhooks.log(webhook, paging);
    }
}
