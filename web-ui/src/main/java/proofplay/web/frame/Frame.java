package proofplay.web.frame;

import static proofplay.view.Texts.tr;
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
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.text.Language;
import proofplay.api.wire.AccountInfo;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.Languages;
import proofplay.web.edge.LevelServiceHealth;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Polls;
import proofplay.web.parts.Words;

/** The bar, banners and footer around every page. It reads the account at each navigation and poll, so a sanction or a new role shows from then on. */
@AnonymousAllowed
public class Frame extends Div implements RouterLayout, AfterNavigationObserver {
    private final Visitor visitor;
    private final Bar bar = new Bar();
    private final Div banner = box("stack");
    private final Main main = new Main();
    private final Div own = box("row");
    private final Span tagline = muted("");
    private final Div languages = box("row end");
    private Optional<AccountInfo> shown = Optional.empty();
    private @Nullable SiteInfo drawnFor;
    private long cases;
    private boolean down;
    private Location here = new Location("");

    public Frame(Visitor visitor) {
        this.visitor = visitor;
        setClassName("site");
        banner.getElement().setAttribute("role", "status");
        main.setId("content");
        main.getElement().setAttribute("tabindex", "-1");
        Anchor skip = Parts.styled("skip action", Parts.plainLink("#content", tr("Skip to the content")));
        skip.getElement().setAttribute("onclick", "document.getElementById('content').focus(); return false");
        Footer footer = new Footer(
                own,
                link("/download", tr("Desktop client")),
                Parts.plainLink("/api/docs", "API"),
                Parts.plainLink("/api/v1/feed.atom", tr("Atom feed")),
                languages,
                tagline);
        footer.setClassName("row");
        add(skip, bar, banner, main, footer);
        Polls.listen(this, this::watch);
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        arriveAt(event.getLocation());
    }

    /** Draws the frame for a page, and says whose it is. */
    public Optional<AccountInfo> arriveAt(Location location) {
        here = location;
        look();
        draw();
        drawLanguages();
        return shown;
    }

    private void watch() {
        String before = Bar.standing(shown);
        look();
        if (before.equals(Bar.standing(shown))) {
            draw();
        } else {
            UI.getCurrent().getPage().reload();
        }
    }

    private void look() {
        try {
            shown = visitor.me();
            cases = visitor.backlog().map(Backlog::cases).orElse(0L);
            down = false;
        } catch (ApiException e) {
            down = true;
        }
        Polls.await(this, () -> down);
    }

    private void draw() {
        SiteInfo site = visitor.site();
        bar.show(site, shown, cases, here);
        tagline.setText(
                site.tagline().isEmpty()
                        ? tr("Every level is proved beatable. Every score is a replay.")
                        : site.tagline());
        if (!site.equals(drawnFor)) {
            drawnFor = site;
            own.removeAll();
            own.add(FooterLinks.of(site));
        }
        banner.removeAll();
        if (!site.announcement().isEmpty()) {
            banner.add(text("notice calm", site.announcement()));
        }
        shown.ifPresent(me -> remind(site, me));
        if (down) {
            banner.add(text("notice", tr("The level service is not answering. Nothing that was saved is lost.")));
        }
        shown.map(AccountInfo::restriction)
                .ifPresent(why -> banner.add(box(
                        "notice row",
                        new Span(Words.withLocalDates(Words.fromService(why))),
                        link("/standing", tr("See why, or appeal")))));
    }

    private void remind(SiteInfo site, AccountInfo me) {
        if (me.actsAs(Role.ADMIN)) {
            LevelServiceHealth.ofThisSite()
                    .warning()
                    .ifPresent(warning -> banner.add(text("notice", Words.fromService(warning))));
        }
        if (site.firstSteps() && me.actsAs(Role.ADMIN) && !here.getPath().equals("admin/first-steps")) {
            banner.add(box(
                    "notice calm row",
                    new Span(tr("This site is new. Make it your own.")),
                    link("/admin/first-steps", tr("First steps")),
                    Parts.quiet(tr("Stop reminding me"), () -> {
                        visitor.api().site().change(SettingValues.of(Map.of("firstSteps", false)));
                        visitor.forgetSite();
                        Parts.refresh();
                    })));
        }
        if (site.staffSecondFactor() && me.role() != visitor.roleOf(me.username()) && me.role() == Role.MEMBER) {
            banner.add(box(
                    "notice row",
                    new Span(tr("Your role counts only once you have a second factor.")),
                    link("/settings", tr("Settings"))));
        }
    }

    private void drawLanguages() {
        languages.removeAll();
        if (Languages.current() != Language.ENGLISH) {
            languages.add(muted(tr("Machine-translated")));
        }
        for (Language language : Language.values()) {
            Component name = language == Languages.current()
                    ? text("member", language.ownName())
                    : Parts.plainLink(Address.with(here, Languages.PARAMETER, language.code()), language.ownName());
            name.getElement().setAttribute("lang", language.code());
            languages.add(name);
        }
    }
}
