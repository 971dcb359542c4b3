package proofplay.web.operator;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.site.Webhook;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The addresses that are told of events, each with its log. */
@Route(value = "admin/webhooks", layout = Frame.class)
@RolesAllowed("ADMIN")
public class WebhooksPage extends OperatorScreen {
    WebhooksPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        addHead(tr("Webhooks"));
        add(box(
                "columns",
                Parts.list(
                        "stack",
                        api().site().webhooks().items(),
                        this::webhook,
                        tr("A webhook tells a chat channel or a bot what happens here.")),
                form()));
    }

    private Component form() {
        Fields fields =
                new Fields(new Webhook(null, "", Webhook.Format.DISCORD, List.of(Webhook.Event.LEVEL), false, null));
        return panel(
                tr("New webhook"),
                new Form(
                        tr("Add the webhook"),
                        () -> saved(() -> api().site().addWebhook(fields.value())),
                        fields.all()));
    }

    /** Reads it afresh, so that a tab that has stood open does not undo a change. */
    private void edit(long id) {
        api().site().webhooks().items().stream()
                .filter(webhook -> Objects.equals(webhook.id(), id))
                .findFirst()
                .map(Fields::new)
                .ifPresentOrElse(
                        fields -> Form.ask(
                                tr("Edit the webhook"),
                                tr("Save"),
                                () -> saved(() -> api().site().changeWebhook(id, fields.value())),
                                fields.all()),
                        Parts::refresh);
    }

    private Component webhook(Webhook webhook) {
        long id = Objects.requireNonNull(webhook.id());
        Webhook.State state = Objects.requireNonNull(webhook.state());
        boolean on = state == Webhook.State.ON;
        int failed = Objects.requireNonNullElse(webhook.failed(), 0);
        Div panel = panel(
                URI.create(webhook.address()).getHost() + " #" + id,
                muted(name(webhook.format()) + " · "
                        + webhook.events().stream().map(WebhooksPage::name).collect(Collectors.joining(", "))));
        whyOff(state).ifPresent(why -> panel.add(text("notice", why)));
        panel.add(box(
                "row",
                on
                        ? button(tr("Pause"), () -> saved(() -> api().site().setWebhookState(id, Webhook.State.PAUSED)))
                        : Parts.primary(
                                tr("Resume"), () -> saved(() -> api().site().setWebhookState(id, Webhook.State.ON))),
                button(tr("Send a test"), () -> {
                    api().site().testWebhook(id);
                    Parts.refresh();
                })));
        panel.add(box(
                "row",
                quiet(tr("Edit"), () -> edit(id)),
                quiet(
                        tr("Address and secret"),
                        () -> Form.tell(
                                tr("Address and secret"),
                                copyable(webhook.address()),
                                copyable(String.valueOf(webhook.secret())))),
                quiet(
                        tr("Remove"),
                        () -> Form.ask(
                                tr("Remove this webhook and its log?"),
                                tr("Remove"),
                                () -> saved(() -> api().site().removeWebhook(id))))));
        if (on && failed > 0) {
            panel.add(box(
                    "row",
                    button(
                            trn("Send {0} failed message again", "Send {0} failed messages again", failed),
                            () -> redeliver(id, null))));
        }
        panel.add(new PagedList<>(
                        "list",
                        cursor -> api().site().deliveries(id, cursor),
                        (Webhook.Delivery delivery) -> delivery(delivery, on ? id : null),
                        tr("Nothing has been sent yet."))
                .live()
                .await(delivery -> delivery.status() == Webhook.Status.WAITING && delivery.tries() == 0));
        return panel;
    }

    private static Optional<String> whyOff(Webhook.State state) {
        return switch (state) {
            case ON -> Optional.empty();
            case PAUSED -> Optional.of(tr("Paused. Its messages are logged, and can be sent once you resume it."));
            case RESTORED ->
                Optional.of(tr(
                        "Paused after a restore from a backup. Resume it if this is the live site, and not a copy."));
            case GONE ->
                Optional.of(
                        tr(
                                "Turned off, since the receiver says that this address does not exist. Edit the address, or resume it to try again."));
        };
    }

    private void redeliver(long webhook, @Nullable Long delivery) {
        api().site().redeliver(webhook, delivery);
        Parts.refresh();
    }

    /** {@code webhook} is null while that is off, and nothing can be sent again. */
    private Component delivery(Webhook.Delivery delivery, @Nullable Long webhook) {
        String status = switch (delivery.status()) {
            case WAITING -> tr("Waiting");
            case DELIVERED -> tr("Delivered");
            case FAILED -> tr("Failed");
            case DROPPED -> tr("Not sent");
        };
        Div end = box("row end", muted(Words.ago(delivery.createdAt())));
        if (delivery.redelivered()) {
            end.addComponentAsFirst(muted(tr("Sent again")));
        } else if (webhook != null
                && delivery.status() == Webhook.Status.FAILED
                && delivery.event() != Webhook.Event.TEST) {
            end.addComponentAsFirst(quiet(tr("Send again"), () -> redeliver(webhook, delivery.id())));
        }
        return box(
                "row entry",
                text(
                        switch (delivery.status()) {
                            case DELIVERED -> "badge good";
                            case FAILED -> "badge bad";
                            case WAITING -> "badge warm";
                            case DROPPED -> "badge";
                        },
                        status),
                new Span(
                        delivery.levels() > 1
                                ? trn("{0} imported level", "{0} imported levels", delivery.levels())
                                : name(delivery.event())),
                muted(Words.fromService(delivery.outcome())),
                muted(delivery.tries() > 1 ? trn("{0} try", "{0} tries", delivery.tries()) : ""),
                end);
    }

    private static String name(Webhook.Format format) {
        return format == Webhook.Format.JSON ? tr("Signed JSON") : "Discord";
    }

    private static String name(Webhook.Event event) {
        return switch (event) {
            case LEVEL -> tr("New levels");
            case RECORD -> tr("Records");
            case PICK -> tr("Staff picks");
            case CASE -> tr("New cases");
            case TEST -> tr("Test");
        };
    }

    /** What adding and editing both ask for. */
    private static final class Fields {
        private final TextField address;
        private final Select<Webhook.Format> format;
        private final CheckboxGroup<Webhook.Event> events;
        private final Checkbox staffOnly;

        Fields(Webhook shown) {
            List<Webhook.Event> offered =
                    List.of(Webhook.Event.LEVEL, Webhook.Event.RECORD, Webhook.Event.PICK, Webhook.Event.CASE);
            address = line(
                    tr("Address"), 500, shown.address(), tr("In Discord, find it under a channel's Integrations."));
            format = Parts.select(tr("Format"), List.of(Webhook.Format.values()), shown.format(), WebhooksPage::name);
            events = new CheckboxGroup<>(tr("Events"), offered);
            events.setItemLabelGenerator(WebhooksPage::name);
            events.select(shown.events().stream().filter(offered::contains).toList());
            staffOnly =
                    new Checkbox(tr("Only staff can read what arrives there"), Boolean.TRUE.equals(shown.staffOnly()));
        }

        Component[] all() {
            return new Component[] {address, format, events, staffOnly};
        }

        Webhook value() {
            return new Webhook(
                    null,
                    address.getValue(),
                    format.getValue(),
                    events.getValue().stream().sorted().toList(),
                    staffOnly.getValue(),
                    null);
        }
    }
}
