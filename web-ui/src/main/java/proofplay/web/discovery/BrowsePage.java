package proofplay.web.discovery;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import proofplay.api.client.ApiException;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.Sort;
import proofplay.rules.Game;
import proofplay.web.edge.Identity;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** Search, filters and orders, all kept in the address. With scripts, the list follows each change at once. */
@Route(value = "levels", layout = Frame.class)
@AnonymousAllowed
public class BrowsePage extends Screen {
    private static final List<String> KEPT =
            List.of("q", "game", "tag", "author", "difficulty", "sort", "unbeaten", "picked", "remixOf");
    private static final int TAGS = 14;

    BrowsePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        Map<String, String> chosen = new TreeMap<>();
        KEPT.stream()
                .filter(name -> !address.query(name).isBlank())
                .forEach(name -> chosen.put(name, address.query(name)));
        Optional<Game> game = visitor.site().game(address.query("game").strip().toLowerCase(Locale.ROOT));
        String title = game.map(each -> tr("Levels for {0}", each.name())).orElse(tr("Levels"));
        describe(new Preview(
                game.map(each -> "/levels?game=" + each.id()).orElse("/levels"),
                title,
                tr("Find a level and play it in your browser. Every one is proved beatable."),
                null));
        Div results = box("stack");
        results.setId("results");
        try {
            results.add(Cards.gallery(
                    visitor,
                    address,
                    searched(new LevelQuery(Map.copyOf(chosen)), address.query("q")),
                    tr("No level matches. Try fewer words or filters.")));
        } catch (ApiException.Refused e) {
            results.add(text("empty error", Parts.explain(e)));
        }
        add(heading(tr("Levels")), form(address, chosen.keySet()), results);
    }

    /** Starter levels are stored in English. Words that find nothing may be the translation of one's title. */
    private LevelQuery searched(LevelQuery query, String words) {
        return Words.inEnglish(words)
                .filter(english -> api().levels(query).items().isEmpty())
                .map(query::search)
                .orElse(query);
    }

    private Component form(Address address, Set<String> chosen) {
        Div switches = box("row", Plain.checkbox(tr("Staff picks"), "picked", chosen.contains("picked")));
        if (visitor.me().isPresent()) {
            switches.add(Plain.checkbox(tr("Not yet beaten by me"), "unbeaten", chosen.contains("unbeaten")));
        }
        if (chosen.contains("remixOf")) {
            switches.add(Plain.hidden("remixOf", address.query("remixOf")));
        }
        Map<String, String> games = new LinkedHashMap<>(Map.of("", tr("Any")));
        Identity.ofThisSite().offeredGames().forEach(game -> games.put(game.id(), game.name()));
        Map<String, String> difficulties = new LinkedHashMap<>(Map.of("", tr("Any")));
        Stream.of(Difficulty.values()).forEach(each -> difficulties.put(each.word(), Words.of(each)));
        Map<String, String> orders = new LinkedHashMap<>();
        Stream.of(Sort.values()).forEach(each -> orders.put(each == Sort.NEW ? "" : each.word(), name(each)));
        long narrowed = chosen.stream().filter(name -> !name.equals("q")).count();
        Span count = text("count", narrowed == 0 ? "" : " " + narrowed);
        count.setId("narrowed");
        NativeDetails filters = Parts.styled(
                "folds",
                new NativeDetails(
                        new Span(new Text(tr("Sort and filter")), count),
                        box(
                                "stack",
                                box(
                                        "filters",
                                        Plain.select(
                                                tr("Order"),
                                                "sort",
                                                orders,
                                                address.query("sort").replaceFirst("(?i)^new$", "")),
                                        Plain.select(tr("Game"), "game", games, address.query("game")),
                                        Plain.select(
                                                tr("Difficulty"),
                                                "difficulty",
                                                difficulties,
                                                address.query("difficulty")),
                                        typed(tr("Tag"), "tag", address),
                                        typed(tr("Author"), "author", address)),
                                switches,
                                tags(address))));
        Component form = Plain.form(
                "get",
                "/levels",
                "panel",
                box("row search", typed(tr("Search levels"), "q", address), Plain.button("action", tr("Search"))),
                filters);
        form.getElement().setAttribute("role", "search").setAttribute("data-swaps", "results tags narrowed");
        return form;
    }

    private Div tags(Address address) {
        Div tags = box("row");
        tags.setId("tags");
        api().discovery().tags(address.query("game")).items().stream()
                .limit(TAGS)
                .forEach(each -> tags.add(Parts.styled("badge", link(address.with("tag", each.tag()), each.tag()))));
        return tags;
    }

    private static Component typed(String label, String name, Address address) {
        return Plain.field(label, "search", name, address.query(name), "maxlength", "200");
    }

    static String name(Sort order) {
        return switch (order) {
            case NEW -> tr("Newest");
            case TOP -> tr("Best rated");
            case TRENDING -> tr("Trending");
            case PLAYED -> tr("Most played");
            case HARDEST -> tr("Hardest");
            case NEEDS_PLAYERS -> tr("Needs players");
        };
    }
}
