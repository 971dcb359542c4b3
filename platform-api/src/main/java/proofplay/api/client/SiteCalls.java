package proofplay.api.client;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.api.wire.site.SitePage;
import proofplay.api.wire.site.TestEmail;
import proofplay.api.wire.site.Webhook;
import tools.jackson.core.type.TypeReference;

/** Calls that read a site's identity and pages, and those by which an admin sets the site up. */
public final class SiteCalls {
    private final Transport transport;

    SiteCalls(Transport transport) {
        this.transport = transport;
    }

    public SiteInfo info() {
        return transport.get(Route.of("site"), new TypeReference<>() {});
    }

    /** A square PNG. */
    public byte[] logo() {
        return transport.send("GET", Route.of("site", "logo"), null);
    }

    public SitePage page(String name) {
        return transport.get(Route.of("site", "pages", name), new TypeReference<>() {});
    }

    public SettingValues settings() {
        return transport.get(Route.of("admin", "settings"), new TypeReference<>() {});
    }

    public void change(SettingValues values) {
        transport.send("PUT", Route.of("admin", "settings"), Body.json(values));
    }

    /** Takes a PNG or a JPEG. */
    public void setLogo(byte[] image) {
        transport.send("PUT", Route.of("admin", "logo"), new Body("application/octet-stream", image));
    }

    public void removeLogo() {
        transport.send("DELETE", Route.of("admin", "logo"), null);
    }

    public void writePage(String name, String markdown) {
        transport.send("PUT", Route.of("admin", "pages", name), Body.json(new SitePage.PageText(markdown)));
    }

    public void sendTestEmail(String to) {
        transport.send("POST", Route.of("admin", "test-emails"), Body.json(new TestEmail(to)));
    }

    public Page<Invitation> invitations() {
        return transport.get(Route.of("admin", "invitations"), new TypeReference<>() {});
    }

    public Invitation invite(Invitation.Terms order) {
        return transport.call("POST", Route.of("admin", "invitations"), Body.json(order), new TypeReference<>() {});
    }

    public void revokeInvitation(long id) {
        transport.send("DELETE", Route.of("admin", "invitations", id), null);
    }

    public Page<Provider> providers() {
        return transport.get(Route.of("admin", "providers"), new TypeReference<>() {});
    }

    /** Adds or changes one. */
    public void setProvider(String id, Provider provider) {
        transport.send("PUT", Route.of("admin", "providers", id), Body.json(provider));
    }

    /** One that members are linked to is only turned off, and keeps its links. */
    public void removeProvider(String id) {
        transport.send("DELETE", Route.of("admin", "providers", id), null);
    }

    /** A code for the site's recovery page, for a member who has no password and whose providers are all turned off. */
    public Code newRecoveryLink(String username) {
        return transport.call(
                "POST", Route.of("admin", "accounts", username, "recovery-links"), null, new TypeReference<>() {});
    }

    public Page<Webhook> webhooks() {
        return transport.get(Route.of("admin", "webhooks"), new TypeReference<>() {});
    }

    public Webhook addWebhook(Webhook webhook) {
        return transport.call("POST", Route.of("admin", "webhooks"), Body.json(webhook), new TypeReference<>() {});
    }

    /** Its secret and its log stay. One that was turned off for a dead address is on again with a new one. */
    public void changeWebhook(long id, Webhook webhook) {
        transport.send("PUT", Route.of("admin", "webhooks", id), Body.json(webhook));
    }

    public void setWebhookState(long id, Webhook.State state) {
        transport.send("PUT", Route.of("admin", "webhooks", id, "state"), Body.json(new Webhook.StateChange(state)));
    }

    /** Sends a failed message again, or without a {@code delivery}, the oldest 1,000 of them. None is sent again twice. */
    public void redeliver(long webhook, @Nullable Long delivery) {
        transport.send(
                "POST", Route.of("admin", "webhooks", webhook, "redeliveries").with("delivery", delivery), null);
    }

    public void removeWebhook(long id) {
        transport.send("DELETE", Route.of("admin", "webhooks", id), null);
    }

    /** Its outcome appears among the {@link #deliveries}. */
    public void testWebhook(long id) {
        transport.send("POST", Route.of("admin", "webhooks", id, "tests"), null);
    }

    /** The newest first. */
    public Page<Webhook.Delivery> deliveries(long id, @Nullable String cursor) {
        return transport.get(
                Route.of("admin", "webhooks", id, "deliveries").with("cursor", cursor), new TypeReference<>() {});
    }
}
