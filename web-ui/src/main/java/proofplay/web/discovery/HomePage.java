package proofplay.web.discovery;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Sort;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.collections.Campaign;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** The front door: what the site is for, each game's campaign, and a shelf for each way of choosing that has something of its own to show. */
@Route(value = "", layout = Frame.class)
@AnonymousAllowed
public class HomePage extends Screen {
    private static final int SHELF = 4;

    /** Enough to fill a shelf when the shelves above it have taken their pick. */
    private static final int CANDIDATES = 24;

    private final Set<String> shown = new HashSet<>();

    HomePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        shown.clear();
        SiteInfo site = visitor.site();
        String promise = !site.tagline().isEmpty()
                ? site.tagline()
                : tr(
                        "Play in your browser with no account, or build a level of your own. Every level here has been proved beatable.");
        List<Campaign> campaigns = Campaign.all(api());
        describe(new Preview(
                "/",
                site.name(),
                promise,
                campaigns.isEmpty() ? null : campaigns.getFirst().picture()));
        add(
                box(
                        "hero",
                        new H1(new Text(tr("Play levels.") + " "), text("accent", tr("Make your own."))),
                        muted(promise),
                        box(
                                "row spread",
                                box(
                                        "row",
                                        playNow(campaigns),
                                        Parts.styled("action", link("/editor", tr("Make a level")))),
                                search())),
                Campaign.cards(campaigns));
        shelf(tr("Daily"), "tag=daily", api().solver().daily().items());
        shelf(
                tr("Staff picks"),
                "picked=true",
                api().levels(LevelQuery.ALL.picked().limit(CANDIDATES)).items());
        shelf(Sort.TRENDING, level -> level.plays().players() > 0);
        shelf(Sort.TOP, level -> level.rating().count() > 0);
        shelf(Sort.NEW, HomePage::isByAMember);
        shelf(Sort.NEEDS_PLAYERS, level -> isByAMember(level) && !level.beaten());
    }

    private Component playNow(List<Campaign> campaigns) {
        if (!campaigns.isEmpty()) {
            return campaigns.getFirst().playLink(tr("Play now"));
        }
        return api().levels(LevelQuery.ALL.sort(Sort.TOP.word()).limit(1)).items().stream()
                .findFirst()
                .<Component>map(best -> Parts.styled(
                        "action primary play", Parts.plainLink("/levels/" + best.id() + "/play", tr("Play now"))))
                .orElseGet(() -> new Text(""));
    }

    private static Component search() {
        Component form = Plain.form(
                "get",
                "/levels",
                "row search",
                Plain.tag(
                        "input",
                        "type",
                        "search",
                        "name",
                        "q",
                        "maxlength",
                        "200",
                        "aria-label",
                        tr("Search levels"),
                        "placeholder",
                        tr("Title, tag, author or id")),
                Plain.button("action", tr("Search")));
        form.getElement().setAttribute("role", "search");
        return form;
    }

    /** The site's own levels have the campaigns and the daily shelf. */
    private static boolean isByAMember(LevelSummary level) {
        return !level.author().equals(Words.SYSTEM_ACCOUNT);
    }

    private void shelf(Sort order, Predicate<LevelSummary> belongs) {
        shelf(
                BrowsePage.name(order),
                "sort=" + order.word(),
                api().levels(LevelQuery.ALL.sort(order.word()).limit(CANDIDATES)).items().stream()
                        .filter(belongs)
                        .toList());
    }

    private void shelf(String name, String parameters, List<LevelSummary> candidates) {
        List<LevelSummary> levels = candidates.stream()
                .filter(level -> !shown.contains(level.id()))
                .limit(SHELF)
                .toList();
        if (levels.isEmpty()) {
            return;
        }
        levels.forEach(level -> shown.add(level.id()));
        Anchor all = link("/levels?" + parameters, tr("See all"));
        all.setAriaLabel(tr("See all") + ": " + name);
        add(box("stack", box("row spread", new H2(name), all), Parts.list("gallery shelf", levels, Cards::card, "")));
    }
}
