package proofplay.web.frame;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Role;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.parts.Counts;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;

/** The links along the top. Where they do not fit in one row, all but the last fold into a menu. */
final class Bar extends Header {
    private final List<Anchor> places = new ArrayList<>();
    private final Span unread = text("count", "");
    private final Span waiting = text("count", "");
    private final Anchor signIn = Parts.styled("action primary", link("/sign-in", tr("Sign in")));
    private final Anchor register = link("/register", tr("Register"));
    private final Anchor brand = Parts.styled("brand", link("/", ""));
    private @Nullable String builtFor;

    Bar() {
        setClassName("bar");
    }

    /** All that decides what an account's pages offer. */
    static String standing(Optional<AccountInfo> account) {
        return account.map(me -> me.username() + " " + me.role() + " " + me.restriction())
                .orElse("");
    }

    /** Links are changed in place where they can be: a click is lost if its link is replaced while the button is down. */
    void show(SiteInfo site, Optional<AccountInfo> account, long cases, Location here) {
        if (!standing(account).equals(builtFor)) {
            builtFor = standing(account);
            build(account);
        }
        brand.setText(site.name());
        register.setVisible(site.registration() != RegistrationMode.CLOSED);
        signIn.setHref(Parts.signIn(here.getPathWithQueryParameters()));
        register.setHref(signIn.getHref().replace("/sign-in", "/register"));
        count(unread, account.map(AccountInfo::unread).orElse(0L));
        count(waiting, cases);
        for (Anchor place : places) {
            if (place.getHref().equals("/" + here.getPath())) {
                place.getElement().setAttribute("aria-current", "page");
            } else {
                place.getElement().removeAttribute("aria-current");
            }
        }
    }

    private void build(Optional<AccountInfo> account) {
        places.clear();
        Nav site = nav(
                tr("Main"),
                place("/levels", tr("Levels")),
                place("/collections", tr("Collections")),
                place("/editor", tr("Create")),
                place("/publish", tr("Publish")));
        Nav own = nav(tr("Your account"));
        account.ifPresentOrElse(
                me -> {
                    site.add(place("/feed", tr("Feed")), place("/studio", tr("Studio")));
                    if (me.actsAs(Role.MODERATOR)) {
                        site.add(place("/admin", tr("Moderation"), waiting));
                    }
                    own.add(
                            Parts.styled("name", place("/members/" + me.username(), me.username())),
                            place("/settings", tr("Settings")));
                },
                () -> own.add(register));
        own.add(Plain.button(
                "sign scripted",
                "◐",
                "aria-label",
                tr("Switch between light and dark"),
                "onclick",
                "window.switchTheme()"));
        HtmlContainer menu = Plain.tag("div", "id", "menu", "popover", "auto");
        menu.add(site, own);
        removeAll();
        add(
                brand,
                menu,
                account.isPresent() ? place("/notifications", tr("Inbox"), unread) : signIn,
                Plain.button("sign", "☰", "aria-label", tr("Menu"), "popovertarget", "menu"));
    }

    private Anchor place(String path, String name, Component... after) {
        Anchor place = link(path, name);
        place.add(after);
        places.add(place);
        return place;
    }

    private static void count(Span badge, long count) {
        badge.setText(count == 0 ? "" : " " + Counts.capped(count));
    }

    private static Nav nav(String label, Component... links) {
        Nav nav = new Nav(links);
        nav.setAriaLabel(label);
        return nav;
    }
}
