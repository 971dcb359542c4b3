package proofplay.web.frame;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proofplay.api.client.ApiException;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Role;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Parts;

/** The bar, banners and footer around every page. It asks after the account every few seconds, so a sanction or a new role shows in open tabs. */
@AnonymousAllowed
public class Frame extends Div implements RouterLayout, AfterNavigationObserver {
    private static final int POLL_MILLIS = 2500;

    private final Visitor visitor;
    private final Header bar = new Header();
    private final Div banner = box("stack");
    private final Main main = new Main();
    private final List<Anchor> places = new ArrayList<>();
    private final Anchor inbox = link("/notifications", "Inbox");
    private final Span unread = text("count", "");
    private final Anchor signIn = link("/sign-in", "Sign in");
    private final Anchor register = Parts.styled("action primary", link("/register", "Register"));
    private Optional<AccountInfo> shown = Optional.empty();
    private boolean down;
    private String here = "";
    private String drawnFor = "";

    Frame(Visitor visitor) {
        this.visitor = visitor;
        setClassName("site");
        bar.setClassName("bar");
        banner.getElement().setAttribute("role", "status");
        main.setId("content");
        main.getElement().setAttribute("tabindex", "-1");
        Footer footer = new Footer(
                muted("Every level is proved beatable. Every score is a replay."),
                link("/download", "Desktop client"),
                Parts.plainLink("/api/docs", "API"),
                Parts.plainLink("/api/v1/feed.atom", "Atom feed"));
        footer.setClassName("row");
        add(
                scripted("skip", "Skip to the content", "document.getElementById('content').focus()"),
                bar,
                banner,
                main,
                footer);
        addAttachListener(attach -> attach.getUI().setPollInterval(POLL_MILLIS));
        Parts.whileShown(this, this::watch);
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        here = event.getLocation().getPathWithQueryParameters();
        look();
        draw();
    }

    private void watch() {
        Optional<AccountInfo> before = shown;
        boolean wasDown = down;
        look();
        boolean keep = before.isEmpty()
                && main.getChildren().anyMatch(page -> page instanceof Screen screen && screen.showsSomethingOnce());
        if (!keep && !standing(before).equals(standing(shown))) {
            UI.getCurrent().getPage().reload();
        } else if (!before.equals(shown) || wasDown != down) {
            draw();
        }
    }

    private void look() {
        try {
            shown = visitor.me();
            down = false;
        } catch (ApiException e) {
            down = true;
        }
    }

    private static String standing(Optional<AccountInfo> account) {
        return account.map(me -> me.username() + " " + me.role() + " " + me.restriction())
                .orElse("");
    }

    /** Links are changed in place where they can be: a click is lost if its link is replaced while the button is down. */
    private void draw() {
        String state = standing(shown) + " " + down;
        if (!state.equals(drawnFor)) {
            drawnFor = state;
            buildBar();
            buildBanner();
        }
        signIn.setHref(Parts.signIn(here));
        register.setHref(Parts.signIn(here).replace("/sign-in", "/register"));
        long count = shown.map(AccountInfo::unread).orElse(0L);
        unread.setText(" " + count);
        if (count == 0) {
            unread.removeFromParent();
        } else if (unread.getParent().isEmpty()) {
            inbox.add(unread);
        }
        String path = "/" + here.replaceFirst("\\?.*", "");
        for (Anchor place : places) {
            if (place.getHref().equals(path)) {
                place.getElement().setAttribute("aria-current", "page");
            } else {
                place.getElement().removeAttribute("aria-current");
            }
        }
    }

    private void buildBar() {
        places.clear();
        places.addAll(List.of(inbox, signIn));
        Nav site = nav("Main", place("/levels", "Levels"), place("/editor", "Create"), place("/publish", "Publish"));
        Nav own = nav("Your account");
        shown.ifPresentOrElse(
                me -> {
                    site.add(place("/feed", "Feed"), place("/collections", "Collections"), place("/studio", "Studio"));
                    if (me.actsAs(Role.MODERATOR)) {
                        site.add(place("/admin", "Admin"));
                    }
                    own.add(inbox, place("/members/" + me.username(), me.username()), place("/settings", "Settings"));
                },
                () -> own.add(signIn, register));
        NativeButton theme = scripted("theme", "◐", "window.switchTheme()");
        theme.setAriaLabel("Switch between light and dark");
        own.add(theme);
        bar.removeAll();
        bar.add(Parts.styled("brand", link("/", "Proofplay")), site, own);
    }

    private void buildBanner() {
        banner.removeAll();
        if (down) {
            banner.add(text("notice", "The level service is not answering. Nothing that was saved is lost."));
        }
        shown.map(AccountInfo::restriction)
                .ifPresent(
                        why -> banner.add(box("notice row", new Span(why), link("/standing", "See why, or appeal"))));
    }

    private Anchor place(String path, String name) {
        Anchor place = link(path, name);
        places.add(place);
        return place;
    }

    private static Nav nav(String label, Component... links) {
        Nav nav = new Nav(links);
        nav.setAriaLabel(label);
        return nav;
    }

    private static NativeButton scripted(String style, String label, String script) {
        NativeButton button = Parts.styled(style, new NativeButton(label));
        button.getElement().setAttribute("onclick", script);
        return button;
    }
}
