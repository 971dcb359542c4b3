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
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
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
        TextField address = line(tr("Address"), 500, "", tr("In Discord, find it under a channel's Integrations."));
        Select<Webhook.Format> format = Parts.select(
                tr("Format"), List.of(Webhook.Format.values()), Webhook.Format.DISCORD, WebhooksPage::name);
        CheckboxGroup<Webhook.Event> events = new CheckboxGroup<>(
                tr("Events"),
                List.of(Webhook.Event.LEVEL, Webhook.Event.RECORD, Webhook.Event.PICK, Webhook.Event.CASE));
        events.setItemLabelGenerator(WebhooksPage::name);
        events.select(Webhook.Event.LEVEL);
        Checkbox staffOnly = new Checkbox(tr("Only staff can read what arrives there"));
        return panel(
                tr("New webhook"),
                new Form(
                        tr("Add the webhook"),
                        () -> saved(() -> api().site()
                                .addWebhook(new Webhook(
                                        null,
                                        address.getValue(),
                                        format.getValue(),
                                        events.getValue().stream().sorted().toList(),
                                        staffOnly.getValue(),
                                        null))),
                        address,
                        format,
                        events,
                        staffOnly));
    }

    private Component webhook(Webhook webhook) {
        long id = Objects.requireNonNull(webhook.id());
        PagedList<Webhook.Delivery> log = new PagedList<>(
                        "list",
                        cursor -> api().site().deliveries(id, cursor),
                        WebhooksPage::delivery,
                        tr("Nothing has been sent yet."))
                .live()
                .await(delivery -> delivery.status() == Webhook.Status.WAITING
                        && delivery.outcome().isEmpty());
        return panel(
                URI.create(webhook.address()).getHost() + " #" + id,
                muted(name(webhook.format()) + " · "
                        + webhook.events().stream().map(WebhooksPage::name).collect(Collectors.joining(", "))),
                box(
                        "row",
                        button(tr("Send a test"), () -> {
                            api().site().testWebhook(id);
                            Parts.refresh();
                        }),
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
                                        () -> saved(() -> api().site().removeWebhook(id))))),
                log);
    }

    private static Component delivery(Webhook.Delivery delivery) {
        String status = switch (delivery.status()) {
            case WAITING -> tr("Waiting");
            case DELIVERED -> tr("Delivered");
            case FAILED -> tr("Failed");
            case DROPPED -> tr("Not sent");
        };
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
                new Span(name(delivery.event())),
                muted(Words.fromService(delivery.outcome())),
                muted(delivery.tries() > 1 ? trn("{0} try", "{0} tries", delivery.tries()) : ""),
                box("end", muted(Words.ago(delivery.createdAt()))));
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
}
