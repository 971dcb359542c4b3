package proofplay.web.discovery;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Objects;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.LevelSummary;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.Looks;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;

/** The front door: a search, and a shelf for each way of choosing. */
@Route(value = "", layout = Frame.class)
@AnonymousAllowed
public class HomePage extends Screen {
    private static final int SHELF = 4;

    HomePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        TextField search = Form.line("", 200);
        search.setAriaLabel("Search levels");
        search.setPlaceholder("Title, tag, author or id");
        Div games = box("games");
        for (Game game : Games.all()) {
            api()
                    .levels(LevelQuery.ALL
                            .game(game.id())
                            .author("proofplay")
                            .tag("starter")
                            .limit(9))
                    .items()
                    .stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(level -> games.add(Parts.styled(
                            "card game",
                            new Anchor(
                                    "/levels?game=" + game.id(),
                                    Cards.picture(level.id(), Objects.requireNonNull(level.version()), ""),
                                    box(
                                            "caption",
                                            text("title", game.name()),
                                            muted(Looks.of(game).tagline()))))));
        }
        add(
                box(
                        "hero",
                        new H1(new Text("Every level here "), text("accent", "can be beaten.")),
                        muted("The server has seen each one solved, and it replays every score."),
                        Parts.styled(
                                "row search",
                                new Form(
                                        "Search",
                                        () -> Parts.go("/levels?q=" + Parts.encode(search.getValue())),
                                        search))),
                games);
        List<LevelSummary> daily = api().solver().daily().items();
        if (!daily.isEmpty()) {
            shelf("Daily", "tag=daily", daily, "");
        }
        shelf("Trending", "sort=trending", LevelQuery.ALL.sort("trending"), "Nothing is published yet.");
        shelf("New", "sort=new", LevelQuery.ALL, "Nothing is published yet.");
        shelf("Top rated", "sort=top", LevelQuery.ALL.sort("top"), "Nothing is published yet.");
        shelf("Staff picks", "picked=true", LevelQuery.ALL.picked(), "The moderators have not picked a level yet.");
        LevelQuery neglected = LevelQuery.ALL.sort("needs-players").unbeaten();
        shelf("Needs players", "sort=needs-players", neglected, "You have beaten them all.");
    }

    private void shelf(String name, String parameters, LevelQuery query, String empty) {
        shelf(name, parameters, api().levels(query.limit(SHELF)).items(), empty);
    }

    private void shelf(String name, String parameters, List<LevelSummary> levels, String empty) {
        Anchor all = link("/levels?" + parameters, "See all");
        all.setAriaLabel("See all: " + name);
        add(box(
                "stack",
                box("row spread", new H2(name), all),
                Parts.list("gallery shelf", levels, Cards::card, empty)));
    }
}
