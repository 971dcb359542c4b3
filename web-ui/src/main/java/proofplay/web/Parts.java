package proofplay.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.shared.Registration;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.wire.Page;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.VersionSummary;

/** Small pieces that pages share. Users' words only ever go in as text. */
final class Parts {
    private Parts() {}

    static Div box(String style, Component... children) {
        Div box = new Div(children);
        box.setClassName(style);
        return box;
    }

    static Span text(String style, String words) {
        Span span = new Span(words);
        span.setClassName(style);
        return span;
    }

    /** A button that shows the server's reason if its action fails. */
    static Button button(String label, Runnable action) {
        return new Button(label, click -> attempt(action));
    }

    static Button primary(String label, Runnable action) {
        Button button = button(label, action);
        button.setThemeName("primary");
        return button;
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (ApiException e) {
            Notification.show(explain(e));
        }
    }

    static String explain(ApiException e) {
        return e instanceof ApiException.Refused
                ? e.getMessage()
                : "The level service is not answering. Try again shortly.";
    }

    static Image picture(String id, int version, String title) {
        return new Image(route(id, version) + "/thumbnail", "The board of " + title);
    }

    static String route(String id, int version) {
        return "/api/v1/levels/" + id + "/versions/" + version;
    }

    static String stars(RatingSummary rating) {
        return rating.average() == null
                ? "Not rated yet"
                : String.format(Locale.ROOT, "★ %.1f (%d)", rating.average(), rating.count());
    }

    static Span status(VersionSummary version) {
        String word = version.status().name().toLowerCase(Locale.ROOT);
        return text("badge " + word, word);
    }

    /** Fills a box with a list's first page, and a button for each page after it. */
    static <T> void list(
            Div box, Function<@Nullable String, Page<T>> pages, Function<T, Component> item, String empty) {
        Page<T> first = pages.apply(null);
        box.removeAll();
        if (first.items().isEmpty()) {
            box.add(text("muted", empty));
        }
        append(box, first, pages, item);
    }

    /** Runs an action every second while a component is on the page. */
    static void whileShown(Component component, Runnable action) {
        component.addAttachListener(attach -> {
            attach.getUI().setPollInterval(1000);
            Registration polling = attach.getUI().addPollListener(poll -> attempt(action));
            component.addDetachListener(detach -> {
                polling.remove();
                detach.unregisterListener();
            });
        });
    }

    private static <T> void append(
            Div box, Page<T> page, Function<@Nullable String, Page<T>> pages, Function<T, Component> item) {
        page.items().forEach(each -> box.add(item.apply(each)));
        if (page.next() != null) {
            box.add(new Button(
                    "Show more",
                    click -> attempt(() -> {
                        append(box, pages.apply(page.next()), pages, item);
                        box.remove(click.getSource());
                    })));
        }
    }
}
