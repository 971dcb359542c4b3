package proofplay.web.parts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.server.VaadinService;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.Function;
import proofplay.api.client.ApiException;
import proofplay.api.text.English;
import proofplay.api.text.MemberText;
import proofplay.api.text.Usernames;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.Role;
import proofplay.web.edge.Visitor;

/** Boxes, links and buttons. */
public final class Parts {
    private Parts() {}

    public static <T extends HasStyle> T styled(String style, T component) {
        component.setClassName(style);
        return component;
    }

    public static Div box(String style, Component... children) {
        return styled(style, new Div(children));
    }

    /** A box of items, or of the words {@code empty} if there are none. */
    public static <T> Div list(String style, List<T> items, Function<T, Component> item, String empty) {
        return items.isEmpty()
                ? box(style, text("empty", empty))
                : box(style, items.stream().map(item).toArray(Component[]::new));
    }

    public static Div panel(String heading, Component... children) {
        Div panel = box("panel", new H2(heading));
        panel.add(children);
        return panel;
    }

    public static Span text(String style, String words) {
        return isolated(styled(style, new Span(MemberText.withoutOverrides(words))));
    }

    /** Gives a text its own direction, and keeps it from changing that of the words around it. */
    public static <T extends Component> T isolated(T component) {
        component.getElement().setAttribute("dir", "auto");
        return component;
    }

    public static Span muted(String words) {
        return text("muted", words);
    }

    /** A place for a message that screen readers announce. */
    public static Span alert() {
        Span alert = text("error", "");
        alert.getElement().setAttribute("role", "alert");
        return alert;
    }

    public static Anchor link(String path, String words) {
        return isolated(new Anchor(path, Words.title(words)));
    }

    /** A link to something that is no page. */
    public static Anchor plainLink(String address, String words) {
        Anchor link = new Anchor();
        link.setText(words);
        link.getElement().setAttribute("href", address);
        link.setRouterIgnore(true);
        return link;
    }

    /** A link to a member, with a badge if they are staff. A deleted account has no page. */
    public static Component member(String name) {
        if (isDeleted(name)) {
            return muted(name);
        }
        Anchor link = styled("member", link("/members/" + name, name));
        return withStaffBadge(link, name);
    }

    /** A deleted account has a name that nobody could register. */
    public static boolean isDeleted(String name) {
        return !Usernames.isWellFormed(name);
    }

    public static Component withStaffBadge(Component shown, String name) {
        Role role = VaadinService.getCurrent()
                .getInstantiator()
                .getOrCreate(Visitor.class)
                .roleOf(name);
        return role == Role.MEMBER ? shown : new Span(shown, text("badge warm staff", Words.of(role)));
    }

    public static Anchor level(LevelLink level) {
        return link("/levels/" + level.id(), level.title());
    }

    /** The address of the sign-in page, from which one returns to {@code next}. */
    public static String signIn(String next) {
        return next.matches("|(sign-in|register|recover).*") ? "/sign-in" : "/sign-in?next=" + encode(next);
    }

    public static String encode(String parameter) {
        return URLEncoder.encode(parameter, UTF_8).replace("+", "%20");
    }

    /** A button that acts once for a double press, and shows the server's reason if its action fails. */
    public static Button button(String label, Runnable action) {
        Button button = new Button(label);
        onPress(button, action);
        return button;
    }

    /** The same for an action that needs its button. */
    public static void onPress(Button button, Runnable action) {
        button.addClickListener(new PressGuard(action, Parts::complain));
    }

    public static Button primary(String label, Runnable action) {
        return styled("primary", button(label, action));
    }

    public static Button quiet(String label, Runnable action) {
        return styled("quiet", button(label, action));
    }

    /** A quiet button whose few words or sign need more to be understood alone. */
    public static Button quiet(String label, String meaning, Runnable action) {
        Button button = quiet(label, action);
        button.setAriaLabel(meaning);
        return button;
    }

    /** A translated sentence with components in the place of its {@code {0}} and {@code {1}}. */
    public static Span sentence(String template, Component... parts) {
        Span sentence = new Span();
        for (String piece : English.PLACEHOLDER.splitWithDelimiters(template, 0)) {
            sentence.add(English.PLACEHOLDER.matcher(piece).matches() ? parts[piece.charAt(1) - '0'] : new Text(piece));
        }
        return sentence;
    }

    public static <T> Select<T> select(String label, List<T> items, T value, Function<T, String> name) {
        Select<T> select = new Select<>();
        select.setLabel(label);
        select.setItems(items);
        select.setItemLabelGenerator(name::apply);
        select.setValue(value);
        return select;
    }

    public static Div figure(String value, String label) {
        return box("figure", text("big", value), muted(label));
    }

    public static void attempt(Runnable action) {
        try {
            action.run();
        } catch (ApiException e) {
            complain(e);
        }
    }

    private static void complain(ApiException e) {
        Notification.show(explain(e), 8000, Notification.Position.BOTTOM_CENTER).addThemeName("error");
    }

    public static void toast(String words) {
        Notification.show(words, 5000, Notification.Position.BOTTOM_CENTER);
    }

    public static String explain(ApiException e) {
        return e instanceof ApiException.Refused
                ? Words.fromService(String.valueOf(e.getMessage()))
                : tr("The level service is not answering. Try again shortly.");
    }

    public static void go(String path) {
        Location place = new Location(path.replaceFirst("^/", ""));
        UI.getCurrent().navigate(place.getPath(), place.getQueryParameters());
    }

    /** Builds the present page again from the server's data. */
    public static void refresh() {
        UI.getCurrent().refreshCurrentRoute(false);
    }

    /** Whether the page is being built for Vaadin to keep, and not to be printed. */
    public static boolean isLive() {
        return UI.getCurrent() != null;
    }
}
